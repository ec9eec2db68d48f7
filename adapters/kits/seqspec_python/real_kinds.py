"""The real ranges: lists, arrays of each type code, and views of each numpy dtype."""

from __future__ import annotations

import array
import importlib
from collections.abc import Sequence
from typing import Any

from .elements import plain_value, unboxed
from .recorder import Json

_SAFE = 2**53 - 1
# The numbers beyond this stand for the values at the ends of a 64-bit type, in the same order.
_STRETCHED_FROM = 2**52


def _integers(bits: int, is_signed: bool) -> tuple[int, int]:
    least = -(2 ** (bits - 1)) if is_signed else 0
    return least, least + 2**bits - 1


class Kind:
    """A list. Every other kind differs from it in how it stores its values."""

    is_whole = True

    def __init__(self, name: str, elements: str, limits: tuple[int, int] | None = None) -> None:
        self.name = name
        self.elements = elements
        self.limits = limits
        self._gap = max(limits[1] - _SAFE, 0) if limits else 0

    def describe(self) -> Json:
        real: Json = {"name": self.name, "elements": self.elements, "whole": self.is_whole}
        if self.limits:
            least, most = self.limits
            real |= {"min": max(least, -_SAFE), "max": min(most, _SAFE), "wideValue": not self._gap}
        return real

    def encode(self, values: Sequence[Any]) -> list[Any]:
        return [self._shifted(value, 1) for value in values] if self._gap else list(values)

    def decode(self, cell: Any) -> Any:
        cell = unboxed(cell)
        value = int(cell) if type(cell) is bool else plain_value(cell)
        return self._shifted(value, -1) if self._gap and type(value) is int else value

    def buffer(self, values: Sequence[Any], call: Json) -> Any:
        return self.encode(values)

    def indexes(self, values: Sequence[int]) -> Any:
        return list(values)

    def scalar(self, value: Any) -> Any:
        return self.encode([value])[0]

    def contents(self, buffer: Any) -> list[Any]:
        return list(map(self.decode, buffer))

    def stray_write(self, buffer: Any) -> str | None:
        """What shows a write outside the buffer, if anything does."""
        return None

    def _shifted(self, value: int, direction: int) -> int:
        if abs(value) <= _STRETCHED_FROM:
            return value
        return value + direction * (self._gap if value > 0 else -self._gap)


class _Array(Kind):
    def __init__(self, code: str) -> None:
        bits = 8 * array.array(code).itemsize
        if code in "fd":
            super().__init__(f"array-{code}", f"float{bits}")
        else:
            super().__init__(f"array-{code}", "integer", _integers(bits, code.islower()))
        self._code = code

    def buffer(self, values: Sequence[Any], call: Json) -> Any:
        return array.array(self._code, self.encode(values))

    def scalar(self, value: Any) -> Any:
        # JSON spells a large float as the shortest whole number near it, which is not equal to it.
        return super().scalar(value) if self.limits else float(value)


class _Numpy(Kind):
    """Its ranges are views. With a step, the places between theirs must stay as they were."""

    is_whole = False

    def __init__(self, dtype: str, layout: str = "", step: int = 1) -> None:
        name, (family, _, bits) = f"numpy-{dtype}{layout}", dtype.partition("int")
        if bits or dtype == "bool":
            limits = _integers(int(bits), family == "") if bits else (0, 1)
            super().__init__(name, "integer", limits)
        else:
            super().__init__(name, "string" if dtype == "str" else dtype)
        self._dtype = dtype
        self._step = step

    @property
    def _numpy(self) -> Any:
        return importlib.import_module("numpy")

    def buffer(self, values: Sequence[Any], call: Json) -> Any:
        dtype = self._dtype
        if dtype == "str":
            # Each array must have room for any string of the call.
            scalars = [call.get("value", ""), call.get("secondValue", "")]
            texts = [text for given in (scalars, *call["buffers"]) for text in given]
            dtype = f"U{2 * max(len(str(text)) for text in texts) + 1}"
        view = self._numpy.ones(len(values) * abs(self._step), dtype)[:: self._step]
        view[:] = self._numpy.array(self.encode(values), dtype)
        return view

    def indexes(self, values: Sequence[int]) -> Any:
        return self._numpy.array(values, "intp")

    def scalar(self, value: Any) -> Any:
        cell = super().scalar(value)
        is_wide = self.limits and not self.limits[0] <= cell <= self.limits[1]
        return cell if is_wide else self._numpy.dtype(self._dtype).type(cell)

    def contents(self, buffer: Any) -> list[Any]:
        cells: list[Any] = buffer.tolist()
        if self.elements == "integer":
            is_plain = not self._gap and self._dtype != "bool"
        else:
            is_plain = self._numpy.isfinite(buffer).all()
        return cells if is_plain else super().contents(cells)

    def stray_write(self, buffer: Any) -> str | None:
        if self._step < 2 or buffer.base is None:
            return None
        gaps = buffer.base.reshape(-1, self._step)[:, 1:]
        is_intact = (gaps == self._numpy.ones(1, buffer.dtype)).all()
        return None if is_intact else "it wrote between the elements of a strided view"


class _NumpyText(_Numpy):
    """numpy drops the NULs that end a string, so each is spelt in a way that keeps the order."""

    def encode(self, values: Sequence[Any]) -> list[Any]:
        return [text.replace("\1", "\1\3").replace("\0", "\1\2") for text in values]

    def decode(self, cell: Any) -> Any:
        text = super().decode(cell)
        return text.replace("\1\2", "\0").replace("\1\3", "\1") if type(text) is str else text

    def contents(self, buffer: Any) -> list[Any]:
        return list(map(self.decode, buffer.tolist()))


_DTYPES = ["float64", "float32", "bool"] + [
    f"{sign}int{bits}" for bits in (8, 16, 32, 64) for sign in ("", "u")
]
KINDS = {
    kind.name: kind
    for kind in [
        Kind("list", "any"),
        *map(_Array, "bBhHiIlLqQfd"),
        *map(_Numpy, _DTYPES),
        _NumpyText("str"),
        *(_Numpy(dtype, "-strided", 3) for dtype in ("uint8", "int32", "float64")),
        *(_Numpy(dtype, "-reversed", -1) for dtype in ("int16", "int64", "float32")),
    ]
}
