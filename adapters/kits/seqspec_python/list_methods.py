"""What a list offers beyond its indexes, so that a library written for lists takes a range."""

from __future__ import annotations

import copy
import operator
from collections.abc import Callable, Iterable, MutableSequence
from typing import Any, SupportsIndex


def _comparing(relate: Callable[[Any, Any], bool]) -> Callable[[ListMethods, object], bool]:
    def compare(self: ListMethods, other: object) -> Any:
        return relate(list(self), list(other)) if isinstance(other, list) else NotImplemented

    return compare


class ListMethods(MutableSequence[Any]):
    """Each is made of accesses by index or by iteration, which are seen and counted.

    The methods that `MutableSequence` brings are left as they are, where they suit.
    """

    __eq__ = _comparing(operator.eq)  # type: ignore[assignment]
    __lt__ = _comparing(operator.lt)
    __le__ = _comparing(operator.le)
    __gt__ = _comparing(operator.gt)
    __ge__ = _comparing(operator.ge)

    def __add__(self, other: list[Any]) -> list[Any]:
        return [*self, *other] if isinstance(other, list) else NotImplemented

    def __radd__(self, other: list[Any]) -> list[Any]:
        return [*other, *self] if isinstance(other, list) else NotImplemented

    def __mul__(self, times: SupportsIndex) -> list[Any]:
        return list(self) * times

    __rmul__ = __mul__

    def __imul__(self, times: SupportsIndex) -> ListMethods:
        self[:] = self * times
        return self

    def copy(self) -> list[Any]:
        return list(self)

    __copy__ = copy

    def __deepcopy__(self, memo: dict[int, Any]) -> list[Any]:
        return copy.deepcopy(list(self), memo)

    def index(self, value: Any, start: int = 0, stop: int | None = None) -> int:
        # That of Sequence reads on until an IndexError, which here is a violation.
        for at in range(*slice(start, stop).indices(len(self))):
            element = self[at]
            if element is value or element == value:
                return at
        raise ValueError(f"{value!r:.80} is not in list")

    def sort(self, *, key: Callable[[Any], Any] | None = None, reverse: bool = False) -> None:
        elements = list(self[:])
        try:
            elements.sort(key=key, reverse=reverse)
        finally:
            self[:] = elements

    def insert(self, index: int, value: Any) -> None:
        self[index:index] = [value]

    def extend(self, values: Iterable[Any]) -> None:
        self[len(self) :] = values

    def pop(self, index: int = -1) -> Any:
        if not self:
            raise IndexError("pop from empty list")
        return super().pop(index)

    def clear(self) -> None:
        del self[:]
