"""A seqspec adapter. `npx seqspec list` shows every algorithm and its arguments."""

import operator
from collections.abc import Callable, Sequence
from typing import Any

from seqspec_kit import Adapter


# A stand-in for your library: import your own functions in its place.
def is_palindrome(items: Sequence[Any], equals: Callable[[Any, Any], bool]) -> bool:
    return all(equals(items[at], items[-1 - at]) for at in range(len(items) // 2))


adapter = Adapter("my-lib", "0.1.0")

# `equals` is None in the default form, where elements are plain numbers or strings.
adapter.bind("is_palindrome", lambda args: is_palindrome(args.range, args.equals or operator.eq))

adapter.serve()
