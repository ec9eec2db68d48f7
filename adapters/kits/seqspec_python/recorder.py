"""Counts and traces what one call does to its arguments."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice
from typing import Any, NoReturn

from .location import Location, current_location

Json = dict[str, Any]


class Stop(BaseException):
    """Unwinds a call that has done wrong. It is no Exception, so that few handlers catch it."""


class PredicateError(Exception):
    """What the predicate raises when a scenario asks it to."""


class Recorder:
    __slots__ = (
        "fuel",
        "comparisons",
        "three_way",
        "keys",
        "second_calls",
        "projections",
        "reads",
        "writes",
        "held",
        "row",
        "limits",
        "traces",
        "violations",
        "location",
    )

    def __init__(self, call: Json) -> None:
        self.fuel: int = call["budget"]
        self.comparisons = self.three_way = self.keys = self.second_calls = self.projections = 0
        self.reads = self.writes = self.held = 0
        # The reads in a row up to now, or the writes as a negative number.
        self.row = 0
        self.limits: dict[str, int] = call.get("trace", {})
        self.traces: dict[str, list[int]] = {name: [] for name in self.limits}
        self.violations: list[Json] = []
        self.location: Location = None

    def use(self) -> None:
        """Pays for anything but an access."""
        self.row = 0
        self.fuel -= 1
        if self.fuel < 0:
            self._stop()

    def read(self, count: int) -> None:
        self.fuel -= count
        if self.fuel < 0:
            self._stop()
        self.reads += count
        row = self.row = self.row + count if self.row > 0 else count
        if row > self.held:
            self.held = row

    def wrote(self, count: int) -> None:
        self.fuel -= count
        if self.fuel < 0:
            self._stop()
        self.writes += count
        row = self.row = self.row - count if self.row < 0 else -count
        if -row > self.held:
            self.held = -row

    def trace(self, name: str, identities: Iterable[int]) -> None:
        ids = self.traces.get(name)
        if ids is not None:
            ids.extend(islice(identities, self.limits[name] - len(ids)))

    def violate(self, kind: str, message: str) -> NoReturn:
        self.violations = self.violations or [{"kind": kind, "message": message}]
        self._stop()

    def _stop(self) -> NoReturn:
        self.location = self.location or current_location()
        raise Stop
