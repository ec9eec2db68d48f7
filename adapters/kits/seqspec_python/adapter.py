"""Collects the bindings, and speaks the protocol."""

from __future__ import annotations

import gc
import importlib.util
import json
import sys
from collections.abc import Iterable, Mapping
from typing import Any, Literal

from .location import locate_on_signal
from .manners import session_for
from .real_kinds import KINDS, Kind
from .recorder import Json
from .session import Run
from .signature import Signature
from .signatures import SIGNATURES

Need = Literal["non-empty", "middle-inside", "count-inside", "sorted", "reflexive", "equivalence"]

_REAL_RANGES = {"option": 'realRanges=["list", "array", "numpy"]', "kinds": list(KINDS)}
_NEEDING_INSTRUMENTS = ("huge", "nested", "adversary", "mixedTypes", "projections", "sentinels")


def _kinds_named(algorithm: str, wanted: object) -> list[Kind]:
    if isinstance(wanted, bool):
        wanted = ["list", "array"] if wanted else []
    if not isinstance(wanted, (list, tuple)):
        sys.exit(f"realRanges of {algorithm} must be True or a list of kinds, not {wanted!r}.")
    kinds: dict[str, Kind] = {}
    for name in wanted:
        found = {key: kind for key, kind in KINDS.items() if name in (key, key.split("-")[0])}
        if not found:
            sys.exit(f"{name!r} is no kind of real range. The kinds are {', '.join(KINDS)}.")
        if name.startswith("numpy") and importlib.util.find_spec("numpy") is None:
            sys.exit(f"{sys.executable} has no numpy. Install it, or set PYTHON to one that has.")
        kinds |= found
    return list(kinds.values())


def _suits(kind: Kind, signature: Signature) -> bool:
    is_rounded = signature.numeric and kind.elements in ("float32", "string")
    return not is_rounded and (kind.is_whole or not signature.shrinks)


def _real_entry(entry: Json, options: Json, kind: Kind, is_sole: bool) -> Json:
    label = entry.get("label")
    return {
        **entry,
        **dict.fromkeys(_NEEDING_INSTRUMENTS, False),
        # Nothing else would stand for these claims, so seqspec must see them, and may refuse them.
        **(options if is_sole else {}),
        "label": kind.name if label is None else f"{label}:{kind.name}",
        "weakest": "random-access",
        "writeOnly": False,
        "real": kind.describe() | ({} if label is None else {"of": label}) | {"sole": is_sole},
    }


class Adapter:
    """Collects the bindings, and serves them over standard input and output."""

    def __init__(self, name: str, version: str | None = None) -> None:
        self._about: Json = {"name": name} | ({} if version is None else {"version": version})
        self._entries: dict[str, list[Json]] = {}
        self._runs: dict[tuple[str, str | None], tuple[Run, Json, Kind | None]] = {}

    def bind(
        self,
        algorithm: str,
        run: Run,
        *,
        ties: Literal["first", "last"] | None = None,
        needs: Need | Iterable[Need] = (),
        differs: Mapping[str, str] | None = None,
        realRanges: bool | list[str] = False,
        realOnly: bool = False,
        **options: Any,
    ) -> None:
        """Offers an algorithm. The options are those of the handshake, such as forms or label.

        `ties`, `needs` and `differs` declare what the library documents unlike the standard.
        `realRanges` also runs it on real containers, and `realOnly` on nothing else.
        """
        # seqspec refuses an unknown name, and suggests the one that was meant.
        signature = SIGNATURES.get(algorithm, Signature("ignored"))
        entry: Json = dict.fromkeys(("huge", "exceptions", "nested"), True)
        entry |= {"adversary": signature.adversary, "signedZeros": options.get("fractions", True)}
        entry |= options
        if ties is not None:
            entry["ties"] = ties
        if needs:
            entry["needs"] = [needs] if isinstance(needs, str) else sorted(needs)
        if differs:
            entry["differs"] = dict(differs) if isinstance(differs, Mapping) else differs
        kinds = [kind for kind in _kinds_named(algorithm, realRanges) if _suits(kind, signature)]
        if not realOnly:
            self._offer(algorithm, entry, run, None)
        elif not kinds:
            sys.exit(f"realOnly of {algorithm} needs realRanges to name a kind that suits it.")
        for kind in kinds:
            is_sole = realOnly and kind is kinds[0]
            self._offer(algorithm, _real_entry(entry, options, kind, is_sole), run, kind)

    def serve(self) -> None:
        """Answers calls until the input ends."""
        output, encode = sys.stdout, json.JSONEncoder(separators=(",", ":")).encode
        # Otherwise the collector would scan the elements of a long range again and again.
        gc.set_threshold(200_000)
        self._about["locatesOn"] = locate_on_signal()
        for line in sys.stdin.buffer:
            output.write(encode(self._reply(json.loads(line))) + "\n")
            output.flush()

    def _offer(self, algorithm: str, entry: Json, run: Run, kind: Kind | None) -> None:
        self._entries.setdefault(algorithm, []).append(entry)
        self._runs[algorithm, entry.get("label")] = run, entry, kind

    def _reply(self, call: Json) -> Json:
        if "protocol" in call:
            offers = {"realRanges": _REAL_RANGES, "algorithms": self._entries}
            return {"protocol": 1, "kit": "python", **self._about, **offers}
        run, entry, kind = self._runs[call["algorithm"], call.get("label")]
        session = session_for(run, call, entry, kind)
        return {"id": call["id"], **session.observe()}
