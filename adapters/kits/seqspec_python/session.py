"""One call: its arguments, and what happens to them."""

from __future__ import annotations

import math
from collections.abc import Callable
from itertools import accumulate
from typing import Any

from .arguments import Arguments
from .bad_orders import Adversary
from .caller import Caller
from .elements import SECOND_VALUE_ID, VALUE_ID, Element, OtherElement, Virtual, plain_value
from .functions import function_of
from .location import raised_at
from .ranges import Range, ShrinkingRange
from .recorder import Json, PredicateError, Recorder, Stop
from .results import result_of
from .returned import Untranslated
from .signatures import SIGNATURES

Run = Callable[[Arguments], object]


class Session:
    """A call on ranges that see every access."""

    def __init__(self, run: Run, call: Json) -> None:
        self.run = run
        self.call = call
        self.signature = SIGNATURES[call["algorithm"]]
        self.recorder = Recorder(call)
        self.seen: Json = {}
        self.has_returned = False
        self.is_opaque = self.hides_values()
        self.has_identity = self.is_opaque and "predicate" in call
        reveal = None if self.is_opaque else self.reveal
        self.caller = Caller(call, self.recorder, self.nest, reveal)
        self.first_ids = [0, *accumulate(map(len, call["buffers"]))]
        self.buffers = [self.buffer(at, given) for at, given in enumerate(call["buffers"])]
        self.ranges = [self.range(ref) for ref in call["ranges"]]

    def observe(self) -> Json:
        seen, args = self.seen, self.arguments()
        kind = "positions" if "_" in self.call.get("returns", "") else self.signature.result
        try:
            returned = self.run(args)
            if isinstance(returned, Untranslated):
                seen["returned"] = returned.describe(self.call, self.reveal)
            else:
                seen |= result_of(returned, kind, self.reveal)
            self.has_returned = True
        except PredicateError:
            seen["exception"] = "propagated"
        except Stop:
            pass
        except SystemExit as error:
            seen["failure"] = {"kind": "exited", "message": f"it called sys.exit({error.code})"}
            seen["location"] = raised_at(error.__traceback__)
        except Exception as error:
            message = f"it raised {type(error).__name__}: {error}"
            seen["failure"] = {"kind": "threw", "message": message[:400]}
            seen["location"] = raised_at(error.__traceback__)
        if self.recorder.violations or self.recorder.fuel < 0:
            seen["location"] = self.recorder.location
        if self.recorder.fuel < 0:
            seen["failure"] = {"kind": "budget"}
        if self.caller.has_raised:
            seen.setdefault("exception", "lost")
        if isinstance(self.function, Adversary):
            seen["frozen"] = self.function.values
        return seen | self.afterwards()

    def hides_values(self) -> bool:
        return not self.signature.numeric and bool(self.call.keys() & {"predicate", "projection"})

    def with_nans(self, given: list[Any]) -> list[Any]:
        if self.call.get("disorder") != "nan" or "predicate" in self.call:
            return given
        return [value or math.nan for value in given]

    def reveal(self, cell: Any) -> Any:
        if isinstance(cell, Element):
            return cell._value
        return 0 if "disorder" in self.call and cell != cell else plain_value(cell)

    def buffer(self, at: int, given: Any) -> Any:
        if isinstance(given, dict):
            return Virtual(given["run"], self.is_opaque)
        if not self.is_opaque or self.holds_indexes(at):
            return list(self.with_nans(given))
        kind = OtherElement if "mixed" in self.call and at > 0 else Element
        return list(map(kind, range(self.first_ids[at], self.first_ids[at + 1]), given))

    def holds_indexes(self, buffer: int) -> bool:
        last = self.call["ranges"][-1]
        return bool(last["name"] == "indexes" and last["buffer"] == buffer)

    def range(self, ref: Json) -> Any:
        kind = ShrinkingRange if self.signature.shrinks else Range
        is_output = ref["name"] in ("target", "rejects") or ref["category"] == "output"
        has_sentinel = "sentinel" in self.call and not is_output
        at = ref["buffer"]
        return kind(ref, self.buffers[at], self.first_ids[at], self.recorder, has_sentinel)

    def scalar(self, identity: int, value: Any) -> Any:
        return Element(identity, value) if self.has_identity else value

    def nest(self) -> None:
        if "nested" in self.call:
            self.seen["nested"] = Session(self.run, self.call["nested"]).observe()

    def arguments(self) -> Arguments:
        call, signature, args = self.call, self.signature, Arguments()
        given = vars(args)
        for ref, made in zip(call["ranges"], self.ranges):
            given[ref["name"]] = made
        for name in call.keys() & {"middle", "count", "returns", "memory", "sentinel"}:
            given[name] = call[name]
        if "value" in call:
            given[signature.value] = self.scalar(VALUE_ID, call["value"])
        if "secondValue" in call:
            given[signature.second_value] = self.scalar(SECOND_VALUE_ID, call["secondValue"])
        self.function = None
        if "predicate" in call:
            self.function = function_of(call["predicate"], self.caller)
            given[call["predicate"]["kind"]] = self.function
        if "secondPredicate" in call:
            given[signature.second] = function_of(call["secondPredicate"], self.caller, True)
        if "projection" in call:
            args.project = self.caller.project
        return args

    def function_counts(self) -> Json:
        recorder, counts = self.recorder, {"keys": self.recorder.keys}
        if "predicate" in self.call:
            counts |= {"comparisons": recorder.comparisons, "threeWay": recorder.three_way}
        if "secondPredicate" in self.call:
            counts["secondCalls"] = recorder.second_calls
        if "projection" in self.call:
            counts["projections"] = recorder.projections
        return counts

    def afterwards(self) -> Json:
        recorder, first = self.recorder, self.ranges[0]
        for each in self.ranges:
            fault = each._hand_back()
            if fault and self.has_returned and not recorder.violations:
                recorder.violations = [{"kind": "bounds", "message": fault}]
        accesses = {"reads": recorder.reads, "writes": recorder.writes, "held": recorder.held}
        seen: Json = {"counts": self.function_counts() | accesses, **recorder.traces}
        seen["violations"] = recorder.violations
        if not self.has_identity:
            seen.pop("compared", None)
        if self.signature.shrinks:
            seen["length"] = min(first._length, len(self.buffers[0]))
        if any(each.category == "input" for each in self.ranges):
            seen["consumed"] = [r._consumed if r.category == "input" else None for r in self.ranges]
        touched = {ref["buffer"] for ref in self.call["ranges"] if ref["writable"]}
        if recorder.writes == 0 and not any(each._was_resized for each in self.ranges):
            touched.clear()
        seen["origins" if self.has_identity else "after"] = [
            self.contents(cells) if at in touched else None for at, cells in enumerate(self.buffers)
        ]
        return seen

    def contents(self, cells: list[Any]) -> list[Any]:
        if self.has_identity:
            return [cell._id if isinstance(cell, Element) else None for cell in cells]
        return [cell if type(cell) is int else self.reveal(cell) for cell in cells]
