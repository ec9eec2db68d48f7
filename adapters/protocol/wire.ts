import { join } from "node:path";
import Ajv, { type ValidateFunction } from "ajv";
import { firstIdOfBuffer, isVirtual, valueOfId, type Call, type Value } from "../../spec/call";
import { algorithmNamed } from "../../spec/index";
import type { Observation, TraceName } from "../../spec/observation";
import { predicateNamed, type PredicateRecipe } from "../../spec/predicates";
import { tabulate } from "../../spec/sequences";
import { isResult, resultKind, wantedResult } from "../../spec/validity";
import { nonsense, overBudget, traceLimit } from "../candidate";
import { clipped, sketch } from "../errors";
import { PACKAGE_ROOT } from "../package_root";

export const PROTOCOL_VERSION = 1;

const LONGEST_MESSAGE = 1000;

export interface WireCall extends Omit<Call, "predicate" | "nested" | "between"> {
  readonly id?: number;
  readonly label?: string;
  readonly predicate?: PredicateRecipe;
  readonly nested?: WireCall;
  readonly budget: number;
  /** The traces wanted, each with the most ids that it may hold. */
  readonly trace?: Partial<Record<TraceName, number>>;
}

/** In place of a buffer, `null` says that it is as it was. */
interface WireObservation extends Omit<Observation, "after" | "origins" | "nested"> {
  readonly after?: readonly (readonly (Value | null)[] | null)[];
  readonly origins?: readonly (readonly (number | null)[] | null)[];
  readonly nested?: WireObservation;
}

export function encodeCall(call: Call, id?: number, label?: string): WireCall {
  const algorithm = algorithmNamed(call.algorithm);
  const traces = algorithm.traces(call);
  const { buffers, ranges, value, middle, count, returns, cString, memory, throwOn } = call;
  return {
    id,
    algorithm: call.algorithm,
    label,
    buffers,
    ranges,
    value,
    middle,
    count,
    predicate: call.predicate === undefined ? undefined : predicateNamed(call.predicate).recipe,
    returns,
    cString,
    memory,
    throwOn,
    nested: call.nested && encodeCall(call.nested),
    budget: algorithm.budget(call),
    trace:
      traces.length === 0
        ? undefined
        : Object.fromEntries(traces.map((name) => [name, traceLimit(call)])),
  };
}

export function decodeCall(wire: WireCall): Call {
  return {
    ...wire,
    predicate: wire.predicate?.name,
    nested: wire.nested && decodeCall(wire.nested),
  };
}

let validator: ValidateFunction<WireObservation> | undefined;

function observationValidator(): ValidateFunction<WireObservation> {
  if (validator) return validator;
  const schema = module.require(join(PACKAGE_ROOT, "schemas", "protocol.schema.json"));
  const ajv = new Ajv({ allowUnionTypes: true, validateSchema: false }).addSchema(
    schema,
    "protocol",
  );
  return (validator = ajv.compile<WireObservation>({ $ref: "protocol#/definitions/observation" }));
}

function fitsBuffers(call: Call, reported: readonly (readonly unknown[] | null)[]): boolean {
  return (
    reported.length === call.buffers.length &&
    call.buffers.every((buffer, at) => {
      const length = reported[at]?.length;
      return length === undefined || length === (isVirtual(buffer) ? 0 : buffer.length);
    })
  );
}

function complete(call: Call, wire: WireObservation): Observation {
  const algorithm = algorithmNamed(call.algorithm);
  for (const field of ["after", "origins"] as const) {
    if (wire[field] && !fitsBuffers(call, wire[field])) {
      return nonsense(
        `its reply is malformed: "${field}" must have the lengths of the call's buffers`,
      );
    }
  }
  const returned = !wire.failure && !wire.exception && !wire.violations?.length;
  if (
    returned &&
    resultKind(algorithm, call) !== "ignored" &&
    !isResult(algorithm, call, wire.result)
  ) {
    return nonsense(
      `it returned ${sketch(wire.result)} in place of ${wantedResult(algorithm, call)}`,
    );
  }
  const stored = (at: number): readonly Value[] => {
    const buffer = call.buffers[at];
    return isVirtual(buffer) ? [] : buffer;
  };
  const unmoved = (at: number): number[] => {
    const firstId = firstIdOfBuffer(call, at);
    return tabulate(stored(at).length, (index) => firstId + index);
  };
  const { failure } = wire;
  const after =
    wire.after ??
    wire.origins?.map(
      (ids) => ids && ids.map((id) => (id === null ? null : (valueOfId(call, id) ?? null))),
    );
  return {
    result: wire.result,
    failure:
      failure?.kind === "budget"
        ? overBudget(algorithm.budget(call))
        : failure && {
            kind: failure.kind,
            message: clipped(failure.message ?? "it threw", LONGEST_MESSAGE),
          },
    after: after?.map((values, at) => values ?? stored(at)),
    note: wire.note && clipped(wire.note),
    origins: wire.origins?.map((ids, at) => ids ?? unmoved(at)),
    counts: wire.counts,
    compared: wire.compared,
    read: wire.read,
    written: wire.written,
    violations: wire.violations?.map(({ kind, message }) => ({
      kind,
      message: clipped(message, LONGEST_MESSAGE),
    })),
    exception: wire.exception,
    nested: call.nested && wire.nested && complete(call.nested, wire.nested),
  };
}

export function decodeObservation(call: Call, reply: object): Observation {
  const validate = observationValidator();
  if (validate(reply)) return complete(call, reply);
  const { instancePath, message } = validate.errors?.[0] ?? {};
  return nonsense(`its reply is malformed: ${instancePath} ${message}`);
}
