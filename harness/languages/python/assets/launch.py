"""Runs a script so that no module of the project is loaded from stale bytecode.

Python trusts a .pyc whose source has the same size and the same time to the second.
"""

import os
import runpy
import sys
from importlib.machinery import SourceFileLoader
from types import CodeType
from typing import Optional

STANDARD = os.path.join(os.path.dirname(os.__file__), "")
get_cached_code = SourceFileLoader.get_code


def get_code(loader: SourceFileLoader, fullname: str) -> Optional[CodeType]:
    path = str(loader.get_filename(fullname))
    # What is installed gets new bytecode with each install, and would be slow to compile.
    if path.startswith(STANDARD) or {"site-packages", "dist-packages"} & set(path.split(os.sep)):
        return get_cached_code(loader, fullname)
    return loader.source_to_code(loader.get_data(path), path)


setattr(SourceFileLoader, "get_code", get_code)
sys.argv = sys.argv[1:]
if sys.path and os.path.realpath(sys.path[0]) == os.path.dirname(os.path.realpath(__file__)):
    sys.path[0] = os.path.dirname(os.path.realpath(sys.argv[0]))
runpy.run_path(sys.argv[0], run_name="__main__")
