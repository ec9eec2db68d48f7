"""The adapter python: what the standard library offers of these algorithms."""

from __future__ import annotations

import bisect
import heapq
import itertools
import operator
import platform
import random
from collections import deque
from collections.abc import Callable
from functools import cache, cmp_to_key, reduce
from typing import Any

from seqspec_kit import Adapter, Arguments, Run, write
from translation import counted_key


def bisecting(search: Callable[..., int]) -> Run:
    def run(args: Arguments) -> int:
        if args.less is None:
            return search(args.range, args.value)
        key = counted_key(args)
        return search(args.range, key(args.value), key=key)

    return run


def extreme(choose: Callable[..., Any]) -> Run:
    def run(args: Arguments) -> Any:
        key, end = counted_key(args), (len(args.range), None)
        return choose(enumerate(args.range), key=lambda entry: key(entry[1]), default=end)[0]

    return run


def equal(args: Arguments) -> bool:
    if args.equals is None:
        return list(args.a) == list(args.b)
    # One wrapper an element, so that a list sees the same identities as it would without them.
    wrap = cache(args.equals.wrap)
    return list(map(wrap, args.a)) == list(map(wrap, args.b))


def sort(args: Arguments) -> None:
    items = args.range if isinstance(args.range, list) else list(args.range)
    try:
        items.sort(key=counted_key(args) if args.less else None)
    finally:
        args.range[:] = items


def merge(args: Arguments) -> int:
    key = args.less.key if args.less else None
    return args.target.write(heapq.merge(args.a, args.b, key=key))


def rotate(args: Arguments) -> object:
    rotated = deque(args.range)
    rotated.rotate(-args.middle)
    return rotated


def unique_copy(args: Arguments) -> int:
    runs = itertools.groupby(args.source, args.equals.wrap if args.equals else None)
    return args.target.write(next(run) for _, run in runs)


def lexicographical_compare(args: Arguments) -> bool:
    key = counted_key(args)
    return list(map(key, args.a)) < list(map(key, args.b))


def on_heap(change: Callable[[list[Any]], object]) -> Run:
    """The heaps of heapq have their least element on top, so they get the order turned round."""

    def run(args: Arguments) -> None:
        assert args.less
        compare = args.less.compare
        key: Any = cmp_to_key(lambda x, y: compare(y, x))
        heap = list(map(key, args.range))
        change(heap)
        args.range[:] = [entry.obj for entry in heap]

    return run


def partial_sort_copy(args: Arguments) -> object:
    return heapq.nsmallest(len(args.target), args.source, counted_key(args))


def accumulate(args: Arguments) -> Any:
    if args.operation is None:
        return sum(args.range, args.init)
    return reduce(args.operation, args.range, args.init)


def shuffle(args: Arguments) -> None:
    (args.random or random).shuffle(args.range)


ON_A_LIST: dict[str, Any] = {"forms": ["predicate"], "unobserved": ["reads", "writes"]}
ON_BYTES: dict[str, Any] = {
    "forms": ["default"],
    "realRanges": ["array-B"],
    "realOnly": True,
    "gives": "index or -1",
}

adapter = Adapter("python", platform.python_version())
adapter.bind("lower_bound", bisecting(bisect.bisect_left))
adapter.bind("upper_bound", bisecting(bisect.bisect_right))
adapter.bind("equal", equal, needs=["reflexive"], mixedTypes=True)
adapter.bind("min_element", extreme(min), weakest="forward")
adapter.bind("max_element", extreme(max), weakest="forward")
# CPython's listobject.c promises that a sort which fails leaves a permutation of its input.
adapter.bind("sort", sort, unobserved=["writes"], robust=True, realRanges=["list"])
adapter.bind("stable_sort", sort, unobserved=["writes"], robust=True)
adapter.bind("merge", merge, weakest="input")
adapter.bind("rotate", rotate, weakest="forward", gives="copy", unobserved=["reads"])
adapter.bind("unique_copy", unique_copy, weakest="input")
adapter.bind(
    "remove_if",
    lambda args: itertools.filterfalse(args.test, args.range),
    weakest="forward",
    gives="copy",
)
adapter.bind(
    "find",
    lambda args: operator.indexOf(args.range, args.value),
    weakest="input",
    gives="index or error",
)
adapter.bind("contains", lambda args: args.value in iter(args.range), weakest="input")
adapter.bind("count", lambda args: operator.countOf(args.range, args.value), weakest="input")
adapter.bind("all_of", lambda args: all(map(args.test, args.range)), weakest="input")
adapter.bind("any_of", lambda args: any(map(args.test, args.range)), weakest="input")
adapter.bind("min", lambda args: min(args.range, key=counted_key(args)), weakest="input")
adapter.bind("max", lambda args: max(args.range, key=counted_key(args)), weakest="input")
adapter.bind("lexicographical_compare", lexicographical_compare, unobserved=["reads"])
adapter.bind("search", lambda args: bytes(args.a).find(bytes(args.b)), **ON_BYTES)
adapter.bind("find_end", lambda args: bytes(args.a).rfind(bytes(args.b)), **ON_BYTES)
adapter.bind("make_heap", on_heap(heapq.heapify), **ON_A_LIST)
adapter.bind("push_heap", on_heap(lambda heap: heapq.heappush(heap, heap.pop())), **ON_A_LIST)
adapter.bind("pop_heap", on_heap(lambda heap: heap.append(heapq.heappop(heap))), **ON_A_LIST)
adapter.bind("partial_sort_copy", partial_sort_copy, gives="copy")
adapter.bind(
    "copy_if", lambda args: write(args.target, filter(args.test, args.source)), weakest="input"
)
adapter.bind(
    "transform", lambda args: write(args.target, map(args.transform, args.source)), weakest="input"
)
adapter.bind("accumulate", accumulate, weakest="input")
adapter.bind(
    "partial_sum",
    lambda args: write(args.target, itertools.accumulate(args.source, args.operation)),
    weakest="input",
)
adapter.bind("shuffle", shuffle)
adapter.serve()
