"""The adapter more-itertools."""

from __future__ import annotations

import more_itertools as more
from seqspec_kit import Adapter, Arguments, Run, write
from translation import counted_key

adapter = Adapter("more-itertools", more.__version__)  # type: ignore[attr-defined]


def bind(algorithm: str, run: Run, weakest: str = "input") -> None:
    adapter.bind(algorithm, run, weakest=weakest)


def unique_copy(args: Arguments) -> int:
    return write(args.target, more.unique_justseen(args.source, args.equals and args.equals.wrap))


def replace_copy_if(args: Arguments) -> int:
    return write(args.target, more.map_if(args.source, args.test, lambda _: args.replacement))


def adjacent_difference(args: Arguments) -> int:
    operation = [args.operation] if args.operation else []
    return write(args.target, more.difference(args.source, *operation))


bind("is_sorted", lambda args: more.is_sorted(args.range, counted_key(args)), weakest="forward")
bind("find_if", lambda args: more.first(more.locate(args.range, args.test), len(args.range)))
bind(
    "find_if_backward",
    lambda args: more.first(more.rlocate(args.range, args.test), len(args.range)),
    weakest="bidirectional",
)
bind("count_if", lambda args: more.quantify(args.range, args.test))
bind("one_of", lambda args: more.exactly_n(args.range, 1, args.test))
bind("for_each", lambda args: more.consume(more.side_effect(args.visit, args.range)))
bind("unique_copy", unique_copy)
adapter.bind(
    "partition_copy",
    lambda args: more.partition(args.test, args.source),
    weakest="input",
    gives="two lists, failing first",
)
bind("replace_copy_if", replace_copy_if)
bind("adjacent_difference", adjacent_difference)
adapter.serve()
