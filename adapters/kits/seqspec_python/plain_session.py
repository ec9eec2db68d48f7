"""One call of an ordinary function, which gets ordinary lists and may print."""

from __future__ import annotations

import io
import random
from contextlib import redirect_stdout
from functools import cache, partial
from typing import Any

from .arguments import Arguments
from .plain_lists import LentList
from .predicates import Predicate, Wrapped
from .recorder import Json
from .returned import Untranslated, gathered
from .session import Run, Session


class _Nowhere(io.StringIO):
    def write(self, text: str) -> int:
        return len(text)


class _Reversed(Wrapped):
    """An element whose operators are the order turned round."""

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Wrapped) and not self.predicate.compare(
            other.element, self.element
        )

    def __lt__(self, other: Wrapped) -> bool:
        return self.predicate(other.element, self.element)

    def __le__(self, other: Wrapped) -> bool:
        return not self.predicate(self.element, other.element)


class PlainSession(Session):
    """Lends the function a copy of each range, and takes back what it leaves of them."""

    def __init__(self, run: Run, call: Json, operators: str | None) -> None:
        super().__init__(self._run_plainly, call)
        self._function = run
        self._operators = operators
        self._lent: list[tuple[LentList, Json, int, int]] = []
        self._changed: set[int] = set()

    def afterwards(self) -> Json:
        seen = super().afterwards()
        states = seen["origins" if self.has_identity else "after"]
        for at in self._changed:
            states[at] = self.contents(self.buffers[at])
        if self._changed and not self.recorder.writes:
            # Code in C has worked on the list behind its methods' back.
            for counter in ("reads", "writes", "held"):
                del seen["counts"][counter]
        # No access is illegal on an ordinary list, and their order is not traced.
        seen.pop("read", None)
        seen.pop("written", None)
        if not seen["violations"]:
            del seen["violations"]
        return seen

    def _run_plainly(self, args: Arguments) -> Untranslated:
        given = vars(args)
        for ref in self.call["ranges"]:
            lent = given[ref["name"]] = self._lend(args, ref, ref["start"], ref["end"])
            lent.start, lent.end = ref["start"], ref["end"]
            size = len(self.buffers[ref["buffer"]])
            lent.lend_buffer = cache(partial(self._lend, args, ref, 0, size))
        if "value" in given:
            (args.value,) = self._wrapped(args.less, [args.value])
        random.seed(self.call.get("seed", 0))
        try:
            with redirect_stdout(_Nowhere()):
                value = gathered(self._function(args), self.call)
        finally:
            length = self._take_back()
        return Untranslated(value, length)

    def _wrapped(self, less: Predicate | None, cells: list[Any]) -> list[Any]:
        if not (self._operators and less):
            return cells
        if self._operators == "less":
            return [less.wrap(cell) for cell in cells]
        return [_Reversed(less, cell) for cell in cells]

    def _lend(self, args: Arguments, ref: Json, start: int, end: int) -> LentList:
        lent = LentList(self._wrapped(args.less, self.buffers[ref["buffer"]][start:end]))
        lent.recorder = self.recorder
        self._lent.append((lent, ref, start, end))
        return lent

    def _take_back(self) -> int | None:
        """Returns the length that the function left the first range with, if that has changed."""
        first, growth = self.call["ranges"][0], 0
        changes = []
        for lent, ref, start, end in self._lent:
            cells = list.copy(lent)
            if self._operators:
                cells = [cell.element if isinstance(cell, Wrapped) else cell for cell in cells]
            before = self.buffers[ref["buffer"]][start:end]
            if len(cells) != len(before) or any(x is not y for x, y in zip(cells, before)):
                changes.append((ref["buffer"], start, end, cells))
            if ref is first:
                growth += len(cells) - len(before)
        for at, start, end, cells in changes:
            self.buffers[at][start:end] = (cells + [None] * (end - start))[: end - start]
            self._changed.add(at)
        length: int = first["end"] - first["start"] + growth
        if self.signature.shrinks and growth < 0:
            self.ranges[0]._length = length
        return length if growth else None
