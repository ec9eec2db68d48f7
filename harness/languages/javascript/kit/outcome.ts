import { types } from "node:util";
import { resultRange, type Algorithm } from "../../../../spec/algorithm";
import type { Call, Value } from "../../../../spec/call";
import type { Failure, Result, Returned } from "../../../../spec/observation";
import { isResult, resultKind, wantedResult } from "../../../../spec/validity";
import { nonsense } from "../../../call/candidate";
import { sketch } from "../../../../support/errors";
import { CheckedCursor } from "./cursor";
import { Element } from "./element";
import type { Extent } from "./extent";
import { mishaps } from "./recorder";
import { Untranslated } from "./returned";
import { plainValue } from "./store";

export function threw(thrown: unknown): Failure {
  mishaps.listener?.(thrown);
  const text = sketch(thrown);
  if (text.startsWith("RangeError: Maximum call stack")) {
    return { kind: "threw", message: `it overflowed the stack (${text})` };
  }
  const remark = types.isNativeError(thrown) ? "" : ", which is not an Error";
  return { kind: "threw", message: `it threw ${text}${remark}` };
}

function position(returned: unknown, extent: Extent): unknown {
  if (typeof returned === "number") return returned + 0;
  if (!(returned instanceof CheckedCursor)) return returned;
  return CheckedCursor.positionIn(extent, returned) ?? `a cursor that is not of ${extent.name}`;
}

export interface Outcome {
  readonly result?: Result;
  readonly returned?: Returned;
  readonly resultOrigins?: readonly (number | null)[];
  readonly failure?: Failure;
}

/** What a returned value stands for, with cursors turned into numbers. */
export function outcomeOf(
  returned: unknown,
  algorithm: Algorithm,
  call: Call,
  extents: readonly Extent[],
  reveal: (cell: unknown) => Value | null,
): Outcome {
  if (returned instanceof Untranslated) {
    const open = (thing: unknown, place: number): Value | null =>
      thing instanceof CheckedCursor
        ? (position(thing, extents[resultRange(algorithm, place)]) as Value)
        : (plainValue(thing) ?? reveal(thing));
    return { returned: returned.describe(call, open) };
  }
  if (returned instanceof Promise) {
    returned.catch(() => {});
    return nonsense("it returned a promise, but an adapter's functions must be synchronous");
  }
  const kind = resultKind(algorithm, call);
  if (kind === "ignored") return {};
  if (kind === "value" || kind === "values") {
    const cells = kind === "values" && Array.isArray(returned) ? returned : [returned];
    const values = cells.map(reveal);
    const result = kind === "value" ? values[0] : values;
    if (isResult(algorithm, call, result))
      return {
        result,
        resultOrigins: cells.every(Element.is) ? cells.map(Element.idOf) : undefined,
      };
    return nonsense(`it returned ${sketch(returned)} in place of ${wantedResult(algorithm, call)}`);
  }
  // A comparator may give any negative or positive number.
  if (kind === "sign" && typeof returned === "number") returned = Math.sign(returned);
  const result =
    kind === "positions" && Array.isArray(returned) && returned.length === 2
      ? [0, 1].map((at) => position(returned[at], extents[resultRange(algorithm, at)]))
      : position(returned, extents[resultRange(algorithm, 0)]);
  if (isResult(algorithm, call, result)) return { result };
  return nonsense(`it returned ${sketch(result)} in place of ${wantedResult(algorithm, call)}`);
}
