"""Lists that behave as any other does. Accesses are only counted."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from .recorder import Recorder


def _costing(
    name: str, cost: Callable[..., int], charge: Callable[[Recorder, int], None]
) -> Callable[..., Any]:
    """A method of `list` that first pays for the elements that it goes over."""
    method = getattr(list, name)

    def counted(self: LentList, *arguments: Any, **keywords: Any) -> Any:
        if self.recorder:
            charge(self.recorder, cost(self, *arguments))
        return method(self, *arguments, **keywords)

    return counted


def _all(items: list[Any], *_: Any) -> int:
    return len(items)


def _behind(items: list[Any], index: Any = -1, *_: Any) -> int:
    """How many elements move when one comes or goes at this place."""
    return len(range(len(items))[index.start if isinstance(index, slice) else index :])


class LentList(list[Any]):
    """A copy of a range. A list that a library makes of the same type counts nothing."""

    recorder: Recorder | None = None
    start: int
    end: int
    lend_buffer: Callable[[], LentList]

    @property
    def buffer(self) -> LentList:
        """The larger list that the range lies in, at `[start, end)`."""
        return self.lend_buffer()

    def __getitem__(self, index: Any) -> Any:
        found = list.__getitem__(self, index)
        if self.recorder:
            self.recorder.read(len(found) if type(index) is slice else 1)
        return found

    def __setitem__(self, index: Any, value: Any) -> None:
        is_slice = type(index) is slice
        if is_slice:
            value = list(value)
        if self.recorder:
            self.recorder.wrote(len(value) if is_slice else 1)
        list.__setitem__(self, index, value)

    def __iter__(self) -> Iterator[Any]:
        return self._counting(list.__iter__(self))

    def __reversed__(self) -> Iterator[Any]:
        return self._counting(list.__reversed__(self))

    def __contains__(self, value: Any) -> bool:
        return any(each is value or each == value for each in self)

    def __reduce_ex__(self, _: Any) -> tuple[Any, ...]:
        return list, (list(self),)

    def index(self, value: Any, *bounds: Any) -> int:
        places = range(len(self))[slice(*(*bounds, None, None)[:2])]
        for at in places:
            if self[at] == value:
                return at
        raise ValueError(f"{value!r} is not in list")

    def _counting(self, elements: Iterable[Any]) -> Iterator[Any]:
        for element in elements:
            if self.recorder:
                self.recorder.read(1)
            yield element

    copy = _costing("copy", _all, Recorder.read)
    count = _costing("count", _all, Recorder.read)
    __add__ = _costing("__add__", _all, Recorder.read)
    reverse = _costing("reverse", _all, Recorder.wrote)
    remove = _costing("remove", _all, Recorder.wrote)
    pop = _costing("pop", _behind, Recorder.wrote)
    insert = _costing("insert", _behind, Recorder.wrote)
    __delitem__ = _costing("__delitem__", _behind, Recorder.wrote)


# So that the library's errors read as they would without seqspec.
LentList.__name__ = "list"
