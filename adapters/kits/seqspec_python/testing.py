"""Runs seqspec from pytest."""

from __future__ import annotations

import importlib
import os
import shutil
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

_MAIN = "node_modules/seqspec/dist/harness/cli/main.js"
_MISSING = "seqspec is not installed: run npm install"


def _command(directory: Path) -> list[str] | None:
    for place in (directory, *directory.parents):
        if (place / _MAIN).exists():
            return [shutil.which("node") or "node", str(place / _MAIN)]
    found = shutil.which("seqspec")
    return [found] if found else None


def algorithm_tests(*flags: str) -> Callable[..., None]:
    """A test of each algorithm, for pytest. It takes the flags of `seqspec run`.

    Paths start at the directory of the file that calls it. Without seqspec the test is skipped,
    unless the variable CI is set.
    """
    pytest: Any = importlib.import_module("pytest")
    directory = Path(sys._getframe(1).f_code.co_filename).resolve().parent
    command = _command(directory)
    # The adapter is to import what the tests do.
    env = {**os.environ, "PYTHON": sys.executable, "PYTHONPATH": os.pathsep.join(sys.path)}

    def run(*more: str) -> tuple[bool, str, str]:
        if command is None:
            return False, "", _MISSING
        ended = subprocess.run(
            [*command, "run", *flags, *more], cwd=directory, env=env, capture_output=True
        )
        output, errors = (each.decode("utf-8", "replace") for each in (ended.stdout, ended.stderr))
        return ended.returncode == 0, output, errors

    is_listed, names, complaint = run("--list")

    def test(algorithm: str) -> None:
        if command is None and not os.environ.get("CI"):
            pytest.skip(_MISSING)
        if not is_listed:
            pytest.fail(complaint, pytrace=False)
        is_green, output, errors = run("--algorithm", algorithm)
        if not is_green:
            pytest.fail(output + errors, pytrace=False)

    algorithms = names.split() if is_listed else ["set-up"]
    parametrized: Callable[..., None] = pytest.mark.parametrize("algorithm", algorithms)(test)
    return parametrized
