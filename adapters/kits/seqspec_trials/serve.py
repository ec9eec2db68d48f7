"""A program that loads a Python library and tries calls of it. See `TrialProcess`."""

from __future__ import annotations

import io
import json
import os
import signal
import sys
import traceback
import warnings
from functools import reduce
from pathlib import Path
from types import ModuleType
from typing import Any

from seqspec_python.loading import load
from seqspec_python.manners import session_for
from seqspec_python.real_kinds import KINDS
from seqspec_python.recorder import Json
from seqspec_trials.survey import Survey, parameters_of


class _Hung(BaseException):
    pass


def _interrupt(*_: object) -> None:
    raise _Hung


def _limit_time(seconds: float) -> None:
    """Processor time, so that a busy machine changes nothing. Else seqspec's deadline acts."""
    if hasattr(signal, "setitimer"):
        signal.signal(signal.SIGPROF, _interrupt)
        signal.setitimer(signal.ITIMER_PROF, seconds)


class Trials:
    def __init__(self, library: ModuleType, helpers: str) -> None:
        self._library = library
        self._survey = Survey(library)
        self._names: dict[str, Any] = {"library": library}
        exec(helpers, self._names)

    def answer(self, request: Json) -> object:
        if "source" in request:
            return self._observe(request)
        if "parameters" in request:
            paths = request["parameters"]
            return [parameters_of(reduce(getattr, path, self._library)) for path in paths]
        survey, version = self._survey, getattr(self._library, "__version__", None)
        for name in request["survey"]["namespaces"]:
            if hasattr(self._library, "__path__"):
                survey.import_part(name)
        if request["survey"]["deep"]:
            survey.import_parts(self._library)
        return {
            "exports": list(survey.exports()),
            "files": survey.files(),
            "broken": survey.broken,
            **({"version": version} if isinstance(version, str) else {}),
        }

    def _observe(self, request: Json) -> list[Json]:
        if "module" in request:
            self._survey.import_part(request["module"])
        run = eval(request["source"], self._names)
        # Every trial shows what the function returned, whichever convention then reads it.
        options = request["options"] | {"gives": "nothing"}
        kind = KINDS["list"] if options.get("realOnly") else None
        seen = []
        for call in request["calls"]:
            try:
                _limit_time(request["limit"] / 1000)
                observed = session_for(run, call, options, kind).observe()
                _limit_time(0)
            except _Hung:
                observed = {"hung": True}
            seen.append(observed)
        return seen


def _cause(error: BaseException) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    own = [
        frame for frame in frames if not any(w in frame.filename for w in ("seqspec_", "importlib"))
    ]
    place = f" ({own[-1].filename}:{own[-1].lineno})" if own else ""
    if isinstance(error, SystemExit):
        return f"it called sys.exit({error.code!r}) as it loaded{place}"
    return f"{type(error).__name__}: {error}{place}"


def main() -> None:
    task = json.loads(sys.argv.pop())
    # A file of the library may have the name of one in this directory.
    del sys.path[0]
    requests, replies = sys.stdin.buffer, sys.stdout
    sys.stdin, sys.stdout = io.StringIO(), sys.stderr
    warnings.simplefilter("ignore")
    trials, cause = None, None
    try:
        library = load(task.get("module") or Path(task["path"]), task["project"])
        trials = Trials(library, task["helpers"])
    except (Exception, SystemExit) as error:
        cause = _cause(error)
    os.chdir(task["scratch"])
    for line in requests:
        reply = trials.answer(json.loads(line)) if trials else {"error": cause}
        replies.write(f"\n{json.dumps({'reply': reply})}\n")
        replies.flush()


main()
