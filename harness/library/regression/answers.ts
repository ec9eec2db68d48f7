/** What a function may return for a call, in its own convention. */
import type { OverloadOptions } from "../../../adapters/api";
import { elementsOf, firstIdOf, lengthOf, type Call, type Value } from "../../../spec/call";
import type { ReturnedValue } from "../../../spec/observation";
import { tabulate } from "../../../spec/sequences";
import { valueOf } from "../../call/conventions/readings";
import { outcomeOf } from "../trials/fit";

export type Answer = Value | boolean | null | readonly Value[];

/** It asks the clauses about each thing that could be returned, so that it leaves what they leave. */
export function rightAnswers(call: Call, options: OverloadOptions, known?: Answer): Answer[] {
  const [length, firstId] = [call.buffers[0].length, firstIdOf(call)];
  const candidates: ReturnedValue[] =
    options.gives === "element or nothing"
      ? [null, ...tabulate(lengthOf(call), (at) => ({ id: firstId + at }))]
      : [
          known ?? null,
          null,
          true,
          false,
          ...elementsOf(call),
          ...tabulate(2 * length + 2, (at) => at - length - 1),
        ];
  const after = call.buffers as readonly (readonly Value[])[];
  const right = [...new Set(candidates)].filter((value) => {
    const wrapped = options.gives === "all indexes" ? (value === null ? [] : [value]) : value;
    const { miss, departures } = outcomeOf(call, { returned: { value: wrapped }, after }, options);
    return !miss && departures.every((clause) => clause in (options.differs ?? {}) || options.ties);
  });
  const plain = right.map((value) =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? valueOf(value, call)
      : (value as Answer),
  );
  return [...new Set(plain)];
}
