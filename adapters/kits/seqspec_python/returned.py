"""What a function returned, for seqspec to read by the convention that its binding names."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from itertools import islice
from typing import Any, NamedTuple

from .elements import Element, unboxed
from .predicates import Wrapped
from .recorder import Json

# Room for what is a little too long, so that it can be shown. A generator may have no end.
_SPARE = 16
_WHOLE = (int, float, str, bytes, Element, Wrapped, Mapping)


def gathered(thing: Any, call: Json, depth: int = 0) -> Any:
    """A result with its iterables as lists. A generator does its work only now."""
    thing = unboxed(thing)
    if depth == 2 or isinstance(thing, _WHOLE) or not isinstance(thing, Iterable):
        return thing
    most = sum(ref["end"] - ref["start"] for ref in call["ranges"]) + _SPARE
    # Reading a lent list that comes back as the result is no work of the library's.
    parts = list.__iter__(thing) if isinstance(thing, list) else thing
    return [gathered(part, call, depth + 1) for part in islice(parts, most)]


class Untranslated(NamedTuple):
    value: Any
    # Of the first range, if the function changed it.
    length: int | None = None

    def describe(self, call: Json, reveal: Callable[[Any], Any]) -> Json:
        def described(thing: Any, depth: int) -> Any:
            if isinstance(thing, Wrapped):
                thing = thing.element
            if isinstance(thing, Element):
                return {"id": thing._id}
            if thing is None or isinstance(thing, bool):
                return thing
            if isinstance(thing, list) and depth < 2:
                return [described(part, depth + 1) for part in thing]
            value = reveal(thing)
            return {"other": f"{thing!r:.80}"} if value is None else value

        length = {} if self.length is None else {"length": self.length}
        return {"value": described(gathered(self.value, call), 0), **length}
