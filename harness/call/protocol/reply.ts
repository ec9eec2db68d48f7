import { join } from "node:path";
import Ajv, { type ValidateFunction } from "ajv";
import { firstIdOfBuffer, isVirtual, valueOfId, type Call, type Value } from "../../../spec/call";
import { algorithmNamed } from "../../../spec/index";
import type { Observation } from "../../../spec/observation";
import { tabulate } from "../../../spec/sequences";
import { isResult, plainResult, resultKind, wantedResult } from "../../../spec/validity";
import { nonsense, overBudget } from "../candidate";
import { isFields, type Fields } from "../description";
import { clipped, sketch } from "../../../support/errors";
import { PACKAGE_ROOT } from "../../../support/package_root";
import { withoutNulls } from "./wire";

const LONGEST_MESSAGE = 1000;

/** In place of a buffer, `null` says that it is as it was. */
interface WireObservation extends Omit<Observation, "after" | "origins" | "nested"> {
  readonly after?: readonly (readonly (Value | null)[] | null)[];
  readonly origins?: readonly (readonly (number | null)[] | null)[];
  readonly nested?: WireObservation;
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
  const { frozen, length } = wire;
  if (call.adversary !== undefined && frozen?.length !== call.buffers[0].length && !wire.failure) {
    return nonsense('its reply is malformed: "frozen" must have a value for each element');
  }
  const returned = !wire.failure && !wire.exception && !wire.violations?.length;
  const isWanted = resultKind(algorithm, call) !== "ignored";
  const hasResult = isWanted && isResult(algorithm, call, wire.result);
  if (returned && isWanted && !hasResult && !wire.returned) {
    return nonsense(
      `it returned ${wire.result === undefined ? "nothing" : sketch(wire.result)} in place of ${wantedResult(algorithm, call)}`,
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
  const { failure, location } = wire;
  const after =
    wire.after ??
    wire.origins?.map(
      (ids) => ids && ids.map((id) => (id === null ? null : (valueOfId(call, id) ?? null))),
    );
  return {
    result: hasResult ? plainResult(resultKind(algorithm, call), wire.result) : undefined,
    returned: wire.returned ?? undefined,
    resultOrigins: wire.resultOrigins,
    length: algorithm.ranges[0].shrinks ? length : undefined,
    consumed: wire.consumed,
    frozen: frozen?.length === call.buffers[0].length ? frozen : undefined,
    failure:
      failure?.kind === "budget"
        ? overBudget(algorithm.budget(call))
        : failure && {
            kind: failure.kind,
            message: clipped(failure.message ?? "it threw", LONGEST_MESSAGE),
          },
    location: location && { file: clipped(location.file, LONGEST_MESSAGE), line: location.line },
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
    strayIterator: wire.strayIterator && clipped(wire.strayIterator, LONGEST_MESSAGE),
    exception: wire.exception,
    nested: call.nested && wire.nested && complete(call.nested, wire.nested),
  };
}

/** The fields that a reply states. It nests no deeper than its call, so that checking it ends. */
function stated(call: Call, reply: Fields): Fields {
  const fields = withoutNulls(reply);
  const { counts, nested } = fields;
  const present = isFields(counts) ? withoutNulls(counts) : counts;
  if (present === counts && nested === undefined) return fields;
  const inner = call.nested && (isFields(nested) ? stated(call.nested, nested) : nested);
  return { ...fields, counts: present, nested: inner };
}

/** For a reply of seqspec's own kit, which is not worth the time that a validator takes to compile. */
export function decodeTrusted(call: Call, reply: Fields): Observation {
  return complete(call, stated(call, reply));
}

/** Whatever the reply holds, this gives an observation: at worst a failure that names the cause. */
export function decodeObservation(call: Call, reply: Fields): Observation {
  const [validate, wire] = [observationValidator(), stated(call, reply)];
  if (validate(wire)) return complete(call, wire);
  const { instancePath = "", message, params, propertyName } = validate.errors?.[0] ?? {};
  const place = clipped(
    propertyName === undefined ? instancePath : `${instancePath}/${propertyName}`,
  );
  const choices = params?.allowedValues ? `: ${JSON.stringify(params.allowedValues)}` : "";
  return nonsense(`its reply is malformed: ${place} ${message}${choices}`);
}
