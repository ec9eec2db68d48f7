import type { Algorithm } from "../../../../spec/algorithm";
import {
  elementsOf,
  SECOND_VALUE_ID,
  VALUE_ID,
  type Call,
  type RangeRef,
  type Value,
} from "../../../../spec/call";
import type { Counts, Observation } from "../../../../spec/observation";
import { overBudget, traceLimit } from "../../../call/candidate";
import { withChance } from "./chance";
import { Element } from "./element";
import { Extent } from "./extent";
import { addFunctions, type Arguments } from "./functions";
import { takeIncident } from "./guards";
import { outcomeOf, threw, type Outcome } from "./outcome";
import { CountingPredicate } from "./predicate";
import { CheckedRange } from "./range";
import { Recorder } from "./recorder";
import { plainValue, revealed, Store } from "./store";

export type Runnable = (args: Arguments) => unknown;

/** How the elements and ranges of a call are handed over. */
export interface Medium {
  isOpaque(algorithm: Algorithm, call: Call): boolean;
  store(recorder: Recorder, call: Call, buffer: number, isOpaque: boolean): Store;
  range(extent: Extent, all: readonly Extent[]): CheckedRange;
  /** A plain value as the library gets it, and back. */
  readonly encode: (value: Value) => unknown;
  readonly decode: (cell: unknown) => Value | null;
}

export const INSTRUMENTED: Medium = {
  isOpaque: ({ numeric }, call) =>
    !numeric && (call.predicate !== undefined || call.projection === true),
  store: (recorder, call, buffer, isOpaque) => new Store(recorder, call, buffer, isOpaque),
  range: (extent, all) => new CheckedRange(extent, all),
  encode: (value) => value,
  decode: plainValue,
};

/** Only then can two arguments be the same object: each single-pass range has its own pass. */
function areOneArray(a: RangeRef, b: RangeRef): boolean {
  const samePlace = a.buffer === b.buffer && a.start === b.start && a.end === b.end;
  const sameKind = a.category === "random-access" && b.category === "random-access";
  return samePlace && sameKind && a.writable === b.writable;
}

function extentsOf({ ranges: roles }: Algorithm, call: Call, stores: readonly Store[]): Extent[] {
  return call.ranges.map((ref, at) => {
    const extent = new Extent(stores[ref.buffer], ref);
    if (call.sentinel)
      extent.hasSentinel = roles[at].access !== "write" && ref.category !== "output";
    if (roles[at].shrinks) extent.capacity = ref.end;
    return extent;
  });
}

function argumentsOf(
  { names }: Algorithm,
  call: Call,
  extents: readonly Extent[],
  medium: Medium,
  isOpaque: boolean,
): Arguments {
  const args: Arguments = {};
  const { ranges, value, secondValue } = call;
  for (let index = 0; index < ranges.length; index++) {
    const isAlias = index > 0 && areOneArray(ranges[0], ranges[index]);
    args[ranges[index].name] = isAlias
      ? args[ranges[0].name]
      : medium.range(extents[index], extents);
  }
  const wraps = isOpaque && call.predicate !== undefined;
  if (value !== undefined)
    args[names?.value ?? "value"] = wraps ? new Element(VALUE_ID, value) : medium.encode(value);
  if (secondValue !== undefined) {
    args[names?.secondValue ?? "secondValue"] = wraps
      ? new Element(SECOND_VALUE_ID, secondValue)
      : medium.encode(secondValue);
  }
  if (call.middle !== undefined) args.middle = call.middle;
  if (call.count !== undefined) args.count = call.count;
  if (call.returns) args.returns = call.returns;
  if (call.memory) args.lowMemory = call.memory === "none";
  if (call.sentinel) args.sentinel = true;
  if (call.cString) args.cString = call.cString === "null" ? null : elementsOf(call).join("");
  return args;
}

function countsOf(recorder: Recorder, call: Call): Counts {
  const {
    comparisons,
    threeWay,
    secondCalls,
    projections,
    keys,
    reads,
    writes,
    steps,
    moves,
    held,
  } = recorder;
  return {
    comparisons: call.predicate === undefined ? undefined : comparisons,
    threeWay,
    secondCalls: call.secondPredicate === undefined ? undefined : secondCalls,
    projections,
    keys,
    reads,
    writes,
    steps,
    moves,
    held,
  };
}

const isSinglePass = ({ category }: Extent): boolean => category === "input";
const isWritable = ({ writable }: Extent): boolean => writable;
const consumedOf = (extent: Extent): number | null =>
  isSinglePass(extent) ? Math.max(extent.frontier - extent.start, 0) : null;

/** Makes one call, and watches it as closely as the medium allows. */
export function observe(
  algorithm: Algorithm,
  run: Runnable,
  call: Call,
  medium = INSTRUMENTED,
): Observation {
  const budget = algorithm.budget(call);
  const traces = algorithm.traces(call);
  const throwingRead = call.predicate === undefined ? call.throwOn : undefined;
  const limit = traces.length > 0 ? traceLimit(call) : 0;
  const recorder = new Recorder(budget, traces, limit, throwingRead);
  const isOpaque = medium.isOpaque(algorithm, call);
  const stores = call.buffers.map((_, index) => medium.store(recorder, call, index, isOpaque));
  const extents = extentsOf(algorithm, call, stores);
  const args = argumentsOf(algorithm, call, extents, medium, isOpaque);

  let nested: Observation | undefined;
  let counting: CountingPredicate | undefined;
  if (call.predicate !== undefined || call.projection) {
    const inner = call.nested;
    const nest = inner && ((): void => void (nested = observe(algorithm, run, inner)));
    counting = new CountingPredicate(call, recorder, nest, isOpaque ? undefined : medium.decode);
    addFunctions(args, algorithm, call, counting, recorder);
  }

  let outcome: Outcome;
  let propagated = false;
  try {
    const returned = withChance(algorithm, call, () => run(args));
    outcome = outcomeOf(returned, algorithm, call, extents, isOpaque ? revealed : medium.decode);
  } catch (thrown) {
    propagated = thrown !== undefined && thrown === (counting ?? recorder).thrown;
    outcome = propagated || recorder.violations.length > 0 ? {} : { failure: threw(thrown) };
  }

  const hasIdentity = isOpaque && call.predicate !== undefined;
  const { start, end, capacity } = extents[0];
  return {
    result: outcome.result,
    returned: outcome.returned,
    resultOrigins: outcome.resultOrigins,
    failure: takeIncident() ?? (recorder.isOverBudget ? overBudget(budget) : outcome.failure),
    after: stores.map((store) => store.values()),
    origins:
      hasIdentity && extents.some(isWritable) ? stores.map((store) => store.origins()) : undefined,
    length: capacity === undefined ? undefined : end - start,
    consumed: extents.some(isSinglePass) ? extents.map(consumedOf) : undefined,
    frozen: counting?.adversary?.values,
    counts: call.cString ? undefined : countsOf(recorder, call),
    compared: hasIdentity ? recorder.compared?.ids : undefined,
    read: recorder.read?.ids,
    written: recorder.written?.ids,
    violations: recorder.violations,
    exception: (counting ?? recorder).thrown && (propagated ? "propagated" : "lost"),
    nested,
  };
}
