import type { OverloadOptions } from "../../../adapters/api";
import type { Algorithm } from "../../../spec/algorithm";
import { lengthOf, type Call } from "../../../spec/call";
import { algorithmNamed } from "../../../spec/index";
import { endedNormally } from "../../../spec/observation";
import type { Observation, Returned, ReturnedValue } from "../../../spec/observation";
import { showValue } from "../../../spec/show";
import { wantedResult } from "../../../spec/validity";
import { clipped, SetupError } from "../../../support/errors";
import { idOf, valueOf, type Reading } from "./readings";
import { conventionFor, RESULT_CONVENTIONS, type ResultConvention } from "./table";

type Manner = Pick<OverloadOptions, "gives" | "countsFrom">;

const MOST_SHOWN = 12;

/** What an ordinary function is not given. Each would need the kit's own ranges or elements. */
const NOT_FOR_PLAIN = {
  huge: false,
  throwingElements: false,
  nested: false,
  overlaps: false,
  mixedTypes: false,
  writeOnly: false,
  weakest: "random-access",
} as const;

/** The options, with those that follow from `gives` and `plain`. */
export function withImplied(algorithm: Algorithm, stated: OverloadOptions): OverloadOptions {
  const given = stated.plain ? { ...stated, signedZeros: false, ...NOT_FOR_PLAIN } : stated;
  if (given.operators && !(given.plain && algorithm.predicates?.kind === "less"))
    throw new SetupError(
      `The option "operators" of ${algorithm.name} needs an order, and "plain".`,
    );
  if (given.countsFrom && !given.plain && !given.gives)
    throw new SetupError(`The option "countsFrom" of ${algorithm.name} needs "gives" or "plain".`);
  const convention = conventionFor(given.gives);
  if (!convention.suits(algorithm)) {
    const suited = Object.entries(RESULT_CONVENTIONS).filter(([, { suits }]) => suits(algorithm));
    const choice = suited.map(([name]) => `"${name}"`).join(", ");
    throw new SetupError(
      `"${given.gives}" is no way to give the result of ${algorithm.name}.${choice && ` Choose from: ${choice}.`}`,
    );
  }
  const implied = convention.implies?.(algorithm);
  if (!implied) return given;
  return {
    ...given,
    unobserved: [...new Set([...(implied.unobserved ?? []), ...(given.unobserved ?? [])])],
    needs: [...(implied.needs ?? []), ...(given.needs ?? [])],
    differs: { ...implied.differs, ...given.differs },
  };
}

export function showReturned(value: ReturnedValue, call: Call): string {
  if (Array.isArray(value)) {
    const shown = value.slice(0, MOST_SHOWN).map((each) => showReturned(each, call));
    const more = value.length > MOST_SHOWN ? `, and ${value.length - MOST_SHOWN} more` : "";
    return `[${shown.join(", ")}${more}]`;
  }
  if (value === null) return "nothing";
  if (typeof value === "boolean") return String(value);
  if (typeof value === "object" && "other" in value) return clipped(value.other, 80);
  return showValue(valueOf(value, call));
}

function withLists(call: Call, seen: Observation, { lists = [] }: Reading): Observation {
  const [after, origins] = [seen.after?.slice(), seen.origins?.slice()];
  for (const { range, list, isWhole } of lists) {
    const { buffer, start, end } = call.ranges[range];
    const put = <T>(
      cells: readonly (T | null)[],
      read: (value: ReturnedValue) => T | null,
    ): (T | null)[] => {
      const filled = cells.slice().fill(null, start, isWhole ? end : start);
      list.forEach((value, at) => (filled[start + at] = read(value)));
      return filled;
    };
    if (after) after[buffer] = put(after[buffer], (value) => valueOf(value, call));
    if (origins) origins[buffer] = put(origins[buffer], idOf);
  }
  return { ...seen, after, origins };
}

function hasChangedInput(call: Call, { after }: Observation, { length }: Returned): boolean {
  const { buffer } = call.ranges[0];
  const before = call.buffers[buffer] as readonly unknown[];
  return (
    length !== undefined || (after?.[buffer].some((value, at) => value !== before[at]) ?? false)
  );
}

/** What the function did that no reading of its result makes up for. */
function misconduct(
  call: Call,
  seen: Observation,
  returned: Returned,
  convention: ResultConvention,
  reading: Reading,
): string | undefined {
  if (reading.keepsInput && hasChangedInput(call, seen, returned))
    return "it changed its input, though it returns a copy";
  const { length = lengthOf(call) } = returned;
  if (length <= lengthOf(call) || convention.returnsOutput) return undefined;
  return `it made its input longer, from ${lengthOf(call)} elements to ${length}`;
}

/** The observation as the clauses take it, from one that holds what the function returned. */
export function translated(
  { gives, countsFrom }: Manner,
  call: Call,
  seen: Observation,
): Observation {
  if (seen.returned === undefined && gives === undefined) return seen;
  const convention = conventionFor(gives);
  const hasRaised = seen.failure?.kind === "threw" && convention.raises?.test(seen.failure.message);
  const returned = hasRaised ? { value: convention.none ?? null } : seen.returned;
  const rest: Observation = {
    ...seen,
    returned: undefined,
    failure: hasRaised ? undefined : seen.failure,
    nested:
      seen.nested && call.nested && translated({ gives, countsFrom }, call.nested, seen.nested),
  };
  if (!endedNormally(rest)) return rest;
  const nonsense = (message: string): Observation => ({
    ...rest,
    failure: { kind: "nonsense", message },
  });
  if (!returned) return nonsense('its reply is malformed: with "gives" it must have "returned"');

  const algorithm = algorithmNamed(call.algorithm);
  const origin = countsFrom === "buffer" ? call.ranges[0].start : 0;
  const reading = convention.read(returned, call, algorithm, origin);
  const shown = (): string => showReturned(returned.value, call);
  if (!reading) {
    const wanted = gives === undefined ? wantedResult(algorithm, call) : convention.words;
    const isTooLong = Array.isArray(returned.value) && convention.returnsOutput;
    return nonsense(
      `it returned ${shown()}${isTooLong ? ", which is too much" : ` in place of ${wanted}`}`,
    );
  }
  const fault = misconduct(call, rest, returned, convention, reading);
  if (fault) return nonsense(fault);
  const { result, resultOrigins, length = rest.length } = reading;
  const isRecast = result !== undefined && result !== returned.value && !resultOrigins;
  return {
    ...(reading.lists ? withLists(call, rest, reading) : rest),
    result,
    resultOrigins,
    length,
    note: gives && isRecast ? `the function itself returned ${shown()}` : rest.note,
  };
}
