"""Sequences on which every access is seen."""

from __future__ import annotations

import operator
from collections.abc import Iterable, Iterator
from typing import Any, NoReturn

from .list_methods import ListMethods
from .recorder import Json, Recorder

_MULTI_PASS = ("forward", "bidirectional", "random-access")


class Range(ListMethods):
    """A list on which every access is seen. By the end of the call it must be as long as it was.

    Below random access, or with a sentinel, it can only be iterated over or filled with `write`.
    """

    def __init__(
        self, ref: Json, cells: Any, first_id: int, recorder: Recorder, has_sentinel: bool = False
    ) -> None:
        self.category: str = ref["category"]
        self._name: str = ref["name"]
        self._start: int = ref["start"]
        self._length: int = ref["end"] - ref["start"]
        self._writable: bool = ref["writable"]
        self._cells = cells
        self._first_id = first_id
        self._recorder = recorder
        self._has_sentinel = has_sentinel
        self._is_indexed = self.category == "random-access" and not has_sentinel
        self._is_spent = False
        # An iterator counts as moved on only when the next element is asked for.
        self._consumed = 0
        self._was_resized = False
        self._home = cells, self._start, self._length

    @property  # type: ignore[misc]
    def __class__(self) -> Any:
        """Many libraries begin with `isinstance(items, list)`."""
        return list if self._is_indexed else type(self)

    def __repr__(self) -> str:
        shown = range(self._start, self._start + min(self._length, 100))
        return repr([self._cells[place] for place in shown])

    def __len__(self) -> int:
        if self._has_sentinel:
            raise TypeError(f"{self._name} ends in a sentinel, and has no len()")
        return self._length

    def __getitem__(self, index: Any) -> Any:
        if not self._is_indexed:
            self._refuse("indexing")
        if type(index) is not slice:
            return self._read(index)
        places = self._places(index)
        self._recorder.traces.pop("read", None)
        self._recorder.read(len(places))
        return list(map(self._cells.__getitem__, places))

    def __setitem__(self, index: Any, value: Any) -> None:
        if not self._is_indexed:
            self._refuse("indexing")
        if type(index) is not slice:
            return self._write(index, value)
        places, values = self._places(index), list(value)
        if len(places) == len(values):
            self._write_all(places, values)
        elif places.step == 1:
            first = places.start - self._start
            self._splice(first, first + len(places), values)
        else:
            raise ValueError(
                f"attempt to assign sequence of size {len(values)} "
                f"to extended slice of size {len(places)}"
            )

    def __delitem__(self, index: Any) -> None:
        if not self._is_indexed:
            self._refuse("indexing")
        if type(index) is not slice:
            at = self._checked("deleted", index)
            return self._splice(at, at + 1, [])
        doomed = range(self._length)[index]
        if doomed:
            first, end = min(doomed), max(doomed) + 1
            self._splice(first, end, [self[at] for at in range(first, end) if at not in doomed])

    def __iter__(self) -> Iterator[Any]:
        if self.category == "output":
            self._refuse("iteration")
        self._begin_pass()
        # The reads that make a copy say nothing of the order in which elements are examined.
        self._recorder.traces.pop("read", None)
        return self._elements()

    def __reversed__(self) -> Iterator[Any]:
        if self.category not in ("bidirectional", "random-access") or self._has_sentinel:
            self._refuse("reversed()")
        return map(self._read, reversed(range(self._length)))

    def reverse(self) -> None:
        if self.category not in ("bidirectional", "random-access") or self._has_sentinel:
            self._refuse("reverse()")
        for low in range(self._length // 2):
            high = self._length - 1 - low
            one, other = self._read(low), self._read(high)
            self._write(low, other)
            self._write(high, one)

    def write(self, elements: Iterable[Any]) -> int:
        """Writes the elements from the start of the range, and returns how many there were."""
        self._begin_pass()
        if type(elements) is list and len(elements) <= self._length:
            self._write_all(self._places(slice(len(elements))), elements)
            return len(elements)
        count = 0
        for count, element in enumerate(elements, 1):
            self._write(count - 1, element)
        return count

    def _elements(self) -> Iterator[Any]:
        read, at = self._recorder.read, 0
        while at < self._length:
            read(1)
            yield self._cells[self._start + at]
            self._consumed = at = at + 1

    def _begin_pass(self) -> None:
        if self._is_spent and self.category not in _MULTI_PASS:
            self._refuse("a second pass")
        self._is_spent = True

    def _refuse(self, operation: str) -> NoReturn:
        limit = "ends in a sentinel" if self._has_sentinel else f"has {self.category} iterators"
        self._recorder.violate("category", f"it used {operation} on {self._name}, which {limit}")

    def _places(self, part: slice) -> range:
        return range(self._start, self._start + self._length)[part]

    def _checked(self, verb: str, index: Any) -> int:
        at = operator.index(index)
        if not -self._length <= at < self._length:
            message = f"it {verb} {self._name}[{at}], out of the bounds [0, {self._length})"
            self._recorder.violate("bounds", message)
        return at % self._length

    def _read(self, index: int) -> Any:
        if type(index) is not int or not 0 <= index < self._length:
            index = self._checked("read", index)
        recorder = self._recorder
        recorder.read(1)
        if recorder.traces:
            recorder.trace("read", (self._first_id + self._start + index,))
        return self._cells[self._start + index]

    def _write(self, index: int, value: Any) -> None:
        if type(index) is not int or not 0 <= index < self._length:
            index = self._checked("wrote to", index)
        recorder = self._recorder
        if not self._writable:
            recorder.violate("write", f"it wrote to {self._name}[{index}], which is an input")
        recorder.wrote(1)
        if recorder.traces:
            recorder.trace("written", (self._first_id + self._start + index,))
        self._cells[self._start + index] = value

    def _write_all(self, places: range, values: list[Any]) -> None:
        if not self._writable or places.step != 1 or not values:
            for place, value in zip(places, values):
                self._write(place - self._start, value)
            return
        self._recorder.wrote(len(values))
        self._recorder.trace("written", (self._first_id + place for place in places))
        self._cells[places.start : places.stop] = values

    def _splice(self, first: int, end: int, values: list[Any]) -> None:
        """Changes the length. As in a list, that moves the elements behind `end`."""
        if not self._writable:
            self._recorder.violate("write", f"it resized {self._name}, which is an input")
        if not self._was_resized:
            # From here on it has cells of its own, so that it cannot run into its neighbours.
            self._cells = self._cells[self._start : self._start + self._length]
            self._first_id, self._start = self._first_id + self._start, 0
            self._was_resized = True
        behind = self._length - end
        self._recorder.read(behind)
        self._recorder.wrote(len(values) + behind)
        self._cells[first:end] = values
        self._length = len(self._cells)
        places = range(first, min(self._length, self._home[2]))
        self._recorder.trace("written", (self._first_id + place for place in places))

    def _hand_back(self) -> str | None:
        """Leaves its elements in the buffer, and says what is wrong with its length, if any is."""
        if not self._was_resized:
            return None
        cells, start, room = self._home
        cells[start : start + room] = self._cells[:room] + [None] * (room - self._length)
        if self._length == room or (self._length < room and type(self) is ShrinkingRange):
            return None
        return f"it changed the length of {self._name} from {room} to {self._length}"


class ShrinkingRange(Range):
    """A whole container, which may end up shorter than it was."""


def write(target: Any, elements: Iterable[Any]) -> int:
    """As `Range.write`, for a target that may also be a real list or array."""
    if isinstance(target, Range):
        return target.write(elements)
    count = 0
    for count, element in enumerate(elements, 1):
        target[count - 1] = element
    return count
