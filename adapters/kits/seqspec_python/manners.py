"""Chooses how a binding gets its arguments and hands back its result."""

from __future__ import annotations

from .arguments import Arguments
from .plain_session import PlainSession
from .real_kinds import Kind
from .real_session import RealSession
from .recorder import Json
from .returned import Untranslated
from .session import Run, Session


def session_for(run: Run, call: Json, options: Json, kind: Kind | None) -> Session:
    if options.get("plain") and kind is None:
        return PlainSession(run, call, options.get("operators"))

    def untranslated(args: Arguments) -> Untranslated:
        return Untranslated(run(args))

    bound = untranslated if options.get("gives") or options.get("plain") else run
    return Session(bound, call) if kind is None else RealSession(bound, call, kind)
