"""Imports a library as its own users would."""

from __future__ import annotations

import importlib
import importlib.util
import io
import sys
from contextlib import redirect_stdout
from importlib.machinery import SourceFileLoader
from pathlib import Path
from typing import Any


def _import_file(path: Path) -> Any:
    """A file in a package is imported through that package, so that its own imports work."""
    module = path.parent if path.name == "__init__.py" else path
    root = module.parent
    while (root / "__init__.py").exists():
        root = root.parent
    sys.path.insert(0, str(root))
    parts = [*module.relative_to(root).parent.parts, module.stem]
    taken = sys.modules.get(parts[0])
    is_hidden = taken and root not in Path(getattr(taken, "__file__", None) or "").parents
    if path.suffix == ".py" and not is_hidden and not any("." in part for part in parts):
        return importlib.import_module(".".join(parts))
    # It has the name of a module that is loaded already, or one that `import` cannot take.
    loader = SourceFileLoader("_library", str(path))
    spec = importlib.util.spec_from_file_location("_library", path, loader=loader)
    assert spec
    sys.modules["_library"] = loaded = importlib.util.module_from_spec(spec)
    loader.exec_module(loaded)
    return loaded


def load(library: str | Path, project: str | Path = ".") -> Any:
    """A module by its name, or by the `Path` of its file. What it prints as it loads is dropped.

    The project's directory and its `src` are searched before the installed packages.
    """
    root = Path(project).resolve()
    sys.path[:0] = [str(path) for path in (root, root / "src") if path.is_dir()]
    # Standard input carries seqspec's calls.
    calls, sys.stdin = sys.stdin, io.StringIO()
    try:
        with redirect_stdout(sys.stderr):
            if isinstance(library, str):
                return importlib.import_module(library)
            path = (root / library).resolve()
            return _import_file(path / "__init__.py" if path.is_dir() else path)
    finally:
        sys.stdin = calls
