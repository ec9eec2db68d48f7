"""The adapter numpy. Its functions take no predicate, and nothing but its own arrays."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy
from seqspec_kit import Adapter
from seqspec_python.real_kinds import KINDS

EVERY_KIND = [name for name in KINDS if name.startswith("numpy")]
NUMBERS = [name for name in EVERY_KIND if name != "numpy-str"]
# Arithmetic in a narrow type wraps round, as numpy documents.
WIDE = ["numpy-float64", "numpy-int64", "numpy-float64-strided", "numpy-int64-reversed"]
ANY_TIE = {"ties": "it gives a value, and does not say which of equal ones"}

adapter = Adapter("numpy", numpy.__version__)


def bind(algorithm: str, run: Callable[[Any], object], kinds: list[str], **options: Any) -> None:
    adapter.bind(algorithm, run, forms=["default"], realRanges=kinds, realOnly=True, **options)


def into_target(function: Callable[[Any, Any], object]) -> Callable[[Any], int]:
    """Gives the function, as its `out`, the part of the target that is as long as the source."""

    def run(args: Any) -> int:
        function(args, args.target[: len(args.source)])
        return len(args.source)

    return run


def apply_permutation(args: Any) -> None:
    numpy.take(args.range, args.indexes, out=args.range)


# Its documentation says where NaN goes, so NaN is no bad order to it.
bind("sort", lambda args: args.range.sort(), EVERY_KIND, robust=True)
bind("stable_sort", lambda args: args.range.sort(kind="stable"), EVERY_KIND, robust=True)
bind(
    "nth_element",
    lambda args: args.range.partition(args.middle),
    EVERY_KIND,
    needs="middle-inside",
    robust=True,
)
bind("lower_bound", lambda args: args.range.searchsorted(args.value, "left"), EVERY_KIND)
bind("upper_bound", lambda args: args.range.searchsorted(args.value, "right"), EVERY_KIND)
bind("min_element", lambda args: args.range.argmin(), EVERY_KIND, needs="non-empty")
bind("max_element", lambda args: args.range.argmax(), EVERY_KIND, needs="non-empty")
bind("min", lambda args: args.range.min(), NUMBERS, differs=ANY_TIE)
bind("max", lambda args: args.range.max(), NUMBERS, differs=ANY_TIE)
bind("equal", lambda args: numpy.array_equal(args.a, args.b), EVERY_KIND)
bind("contains", lambda args: args.value in args.range, EVERY_KIND)
bind("fill", lambda args: args.range.fill(args.value), EVERY_KIND)
bind("copy", into_target(lambda args, out: numpy.copyto(out, args.source)), EVERY_KIND)
bind(
    "clamp_range",
    into_target(lambda args, out: args.source.clip(args.low, args.high, out)),
    NUMBERS,
    differs={"ties": "it is documented as minimum(high, maximum(x, low)), where high wins a tie"},
)
bind("apply_permutation", apply_permutation, WIDE)
bind("reduce", lambda args: args.range.sum(initial=args.init), WIDE)
bind("partial_sum", into_target(lambda args, out: args.source.cumsum(out=out)), WIDE)
adapter.serve()
