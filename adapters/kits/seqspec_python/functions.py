"""Makes the function that a recipe describes."""

from __future__ import annotations

import itertools
import operator
import random
from collections.abc import Callable
from typing import Any

from .bad_orders import Adversary, Disordered
from .caller import Caller
from .predicates import Predicate
from .recorder import Json

_MODULUS = 1_000_003


def _times(x: int, y: int) -> int:
    """The factors are reduced first, so that it is exact on the floats of a real range too."""
    return (x % _MODULUS) * (y % _MODULUS) % _MODULUS


def _affine(value: int) -> tuple[int, int]:
    quotient, rest = divmod(value, 250)
    return rest + 1, (quotient + rest * rest) % 251


def _compose(x: int, y: int) -> int:
    (a1, b1), (a2, b2) = _affine(x), _affine(y)
    rest = a1 * a2 % 251 - 1
    return 250 * ((b1 * a2 + b2 - rest * rest) % 251) + rest


# A generator gets the number of its call, counted from 1.
_NAMED: dict[str, Callable[..., Any]] = {
    "plus": operator.add,
    "minus": operator.sub,
    "times": _times,
    "larger": max,
    "mix": lambda x, y: (31 * x + y) % _MODULUS,
    "compose": _compose,
    "negate": lambda x: 0 - x,
    "square": lambda x: _times(x, x),
    "plus one": lambda x: x + 1,
    "counting": lambda turn: turn,
    "squares": lambda turn: _times(turn, turn),
    "note": lambda x: None,
}


class _CountedRandom(random.Random):
    count: Callable[[], None]

    def random(self) -> float:
        self.count()
        return super().random()

    def getrandbits(self, bits: int) -> int:
        self.count()
        return super().getrandbits(bits)


def function_of(recipe: Json, caller: Caller, is_second: bool = False) -> object:
    if "adversary" in caller.call:
        return Adversary(recipe, caller)
    if "disorder" in caller.call:
        return Disordered(recipe, caller)
    if "relation" in recipe:
        return Predicate(recipe, caller, is_second)
    count = caller.count_second if is_second else caller.count
    if recipe["kind"] == "random":
        source = _CountedRandom(caller.call.get("seed", 0))
        source.count = count
        return source
    apply, turns, reveal = _NAMED[recipe["name"]], itertools.count(1), caller.open

    def generate() -> Any:
        count()
        return apply(next(turns))

    def function(*elements: Any) -> Any:
        count()
        return apply(*map(reveal, elements))

    return generate if recipe["kind"] == "generator" else function
