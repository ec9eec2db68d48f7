"""Lists the functions of a loaded library. It calls none of them."""

from __future__ import annotations

import inspect
import pkgutil
import sys
from collections.abc import Iterator
from pathlib import Path
from types import FunctionType, ModuleType
from typing import Any

from seqspec_python.loading import load
from seqspec_python.recorder import Json

_DEEPEST = 3
_NO_PARTS = ("test", "conftest", "setup", "bench", "example", "demo", "_")
_IN_PLACE = (inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD)
_KEYWORDS = (inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.KEYWORD_ONLY)


def _root(name: str) -> str:
    """The package of a module. Code in C often lies in one with an underscore before its name."""
    return name.split(".")[0].lstrip("_")


def _is_standard(name: str) -> bool:
    file = getattr(sys.modules.get(name), "__file__", None) or ""
    return not file or Path(inspect.__file__).parent in Path(file).parents


class Survey:
    def __init__(self, library: ModuleType) -> None:
        self.library = library
        self.broken: list[tuple[str, str]] = []
        self._imported: dict[str, str] = {}

    def import_part(self, name: str) -> bool:
        """Imports a module of the package, and says whether there is one."""
        full = f"{self.library.__name__}.{name}"
        try:
            if full not in sys.modules:
                load(full)
                self._imported[full] = name
        except (Exception, SystemExit) as error:
            if not (isinstance(error, ModuleNotFoundError) and full.startswith(error.name or "?")):
                self.broken.append((name, f"{type(error).__name__}: {error}"[:200]))
            return False
        return True

    def import_parts(self, package: Any, prefix: str = "") -> None:
        for part in pkgutil.iter_modules(getattr(package, "__path__", [])):
            name = prefix + part.name
            is_loaded = not part.name.startswith(_NO_PARTS) and self.import_part(name)
            if is_loaded and name.count(".") < _DEEPEST - 2:
                self.import_parts(sys.modules[f"{self.library.__name__}.{name}"], f"{name}.")

    def exports(self) -> Iterator[Json]:
        identities: dict[int, int] = {}
        opened = {id(self.library)}
        queue: list[tuple[Any, list[str], str | None]] = [(self.library, [], None)]
        # Kept alive, so that no two have one id.
        members: list[Any] = []
        for owner, path, module in queue:
            for name, member in self._members(owner):
                members.append(member)
                is_holder = isinstance(member, (type, ModuleType))
                if is_holder and id(member) not in opened and len(path) < _DEEPEST - 1:
                    opened.add(id(member))
                    part = self._imported.get(getattr(member, "__name__", ""), module)
                    queue.append((member, [*path, name], part))
                if callable(member):
                    yield {
                        "path": [*path, name],
                        "identity": identities.setdefault(id(member), len(identities)),
                        "isMethod": isinstance(owner, type) and self._is_method(owner, name),
                        **({} if module is None else {"module": module}),
                    }

    def files(self) -> list[str]:
        """The modules that are loaded from the library's own directory."""
        file = getattr(self.library, "__file__", None)
        if file is None or _is_standard(self.library.__name__):
            return []
        loaded = [getattr(module, "__file__", None) for module in list(sys.modules.values())]
        return [each for each in loaded if each and each.startswith(str(Path(file).parent))]

    @staticmethod
    def _is_method(owner: type, name: str) -> bool:
        """A method of `list` or `str` can be called on one. Any other needs its own instance."""
        raw = inspect.getattr_static(owner, name, None)
        if isinstance(raw, FunctionType):
            return raw.__code__.co_varnames[:1] == ("self",)
        is_bound = isinstance(raw, (staticmethod, classmethod, type))
        return not is_bound and owner not in (list, str)

    def _members(self, owner: Any) -> Iterator[tuple[str, Any]]:
        listed = getattr(owner, "__all__", ()) if isinstance(owner, ModuleType) else ()
        names = [*vars(owner), *listed]
        # What a class inherits from `list`, say, is not the library's.
        for base in getattr(owner, "__mro__", ()):
            if base.__module__ != "builtins":
                names += vars(base)
        for name in dict.fromkeys(names):
            if name.startswith("__") or not name.isidentifier():
                continue
            try:
                member = getattr(owner, name)
            except Exception:
                continue
            is_listed = name in listed and not isinstance(member, ModuleType)
            if isinstance(owner, type) or is_listed or self._is_own(member):
                yield name, member

    def _is_own(self, member: Any) -> bool:
        """Whether the library defines it, and has not only imported it for its own use."""
        own = self.library.__name__
        if isinstance(member, ModuleType):
            return member.__name__.startswith(f"{own}.")
        home = getattr(member, "__module__", None)
        if not isinstance(home, str) or _root(home) == _root(own):
            return True
        file, here = (getattr(sys.modules.get(name), "__file__", None) for name in (home, own))
        is_beside = bool(file and here) and Path(str(here)).parent in Path(str(file)).parents
        return is_beside and not _is_standard(home)


def parameters_of(function: Any) -> Json:
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError):
        return {"parameters": [], "least": 0, "keywords": ["key"]}
    if parameters and parameters[0].name == "self" and isinstance(function, FunctionType):
        del parameters[0]
    placed = [each for each in parameters if each.kind in _IN_PLACE]
    is_open = any(each.kind is each.VAR_POSITIONAL for each in parameters)
    takes_any = any(each.kind is each.VAR_KEYWORD for each in parameters)
    keywords = [
        each.name
        for each in parameters
        if each.kind in _KEYWORDS and (each.default is not each.empty or each not in placed)
    ]
    return {
        "parameters": [each.name for each in parameters],
        "least": sum(each.default is each.empty for each in placed),
        **({} if is_open else {"most": len(placed)}),
        "keywords": [*keywords, "key"] if takes_any else keywords,
    }
