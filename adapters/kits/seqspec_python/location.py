"""Finds the library's line on the stack."""

from __future__ import annotations

import json
import os
import signal
import sys
import threading
from collections.abc import Iterable, Iterator
from types import FrameType, TracebackType
from typing import Any, Optional

Location = Optional[dict[str, Any]]

_KIT = os.path.dirname(__file__)
_STANDARD = os.path.join(os.path.dirname(os.__file__), "")


def _is_standard(file: str) -> bool:
    is_installed = "site-packages" in file or "dist-packages" in file
    return file.startswith("<") or (file.startswith(_STANDARD) and not is_installed)


def _chosen(innermost_first: Iterable[tuple[FrameType, int]]) -> Location:
    """The innermost line of the call that is not the kit's, and if possible not Python's own."""
    fallback: Location = None
    for frame, line in innermost_first:
        file = frame.f_code.co_filename
        if os.path.dirname(file) == _KIT:
            if frame.f_code.co_name == "observe":
                break
        elif line and not _is_standard(file):
            return {"file": file, "line": line}
        elif line and not file.startswith("<"):
            fallback = fallback or {"file": file, "line": line}
    return fallback


def _outwards(frame: FrameType | None) -> Iterator[tuple[FrameType, int]]:
    while frame is not None:
        yield frame, frame.f_lineno
        frame = frame.f_back


def current_location() -> Location:
    return _chosen(_outwards(sys._getframe()))


def raised_at(traceback: TracebackType | None) -> Location:
    lines = []
    while traceback is not None:
        lines.append((traceback.tb_frame, traceback.tb_lineno))
        traceback = traceback.tb_next
    return _chosen(reversed(lines))


def locate_on_signal() -> str | None:
    """Names the signal on which the process says where it is, and ends. It is sent after a hang."""
    if not hasattr(signal, "SIGQUIT") or threading.current_thread() is not threading.main_thread():
        return None

    def tell(_: int, frame: FrameType | None) -> None:
        frames = list(_outwards(frame))
        if any(each.f_code.co_name == "observe" for each, _ in frames):
            os.write(2, f"\nseqspec-location {json.dumps(_chosen(frames))}\n".encode())
        os._exit(1)

    signal.signal(signal.SIGQUIT, tell)
    return "SIGQUIT"
