import type { Algorithm } from "../../spec/algorithm";
import { elementsOf, isVirtual, lengthOf, type Call, type Convention } from "../../spec/call";
import { isEquivalence, orderOf, predicateNamed } from "../../spec/predicates";
import { isSorted } from "../../spec/sequences";
import type { OverloadOptions } from "../../adapters/api";
import { SetupError, sketch, unknownName } from "../../support/errors";

type Need = NonNullable<OverloadOptions["needs"]>[number];

/** How an overload is documented to differ from the standard. */
export interface Declarations extends Pick<OverloadOptions, "ties"> {
  readonly needs: readonly Need[];
  /** By clause id. */
  readonly differs: Readonly<Record<string, string>>;
}

interface Precondition {
  readonly words: string;
  readonly suits: (algorithm: Algorithm) => boolean;
  readonly isBrokenBy: (call: Call, algorithm: Algorithm) => boolean;
}

const PRECONDITIONS: Record<Need, Precondition> = {
  "non-empty": {
    words: "a range that is not empty",
    suits: () => true,
    isBrokenBy: (call, { ranges }) =>
      ranges.some(({ access }, at) => access !== "write" && lengthOf(call, at) === 0),
  },
  "middle-inside": {
    words: "a middle that is not the end",
    suits: ({ scalars }) => scalars.includes("middle"),
    isBrokenBy: (call) => call.middle === lengthOf(call),
  },
  "count-inside": {
    words: "a count that is no more than the length",
    suits: ({ scalars }) => scalars.includes("count"),
    isBrokenBy: (call) => (call.count as number) > lengthOf(call),
  },
  sorted: {
    words: "a range that is sorted, and not only partitioned by the value",
    suits: ({ clauses }) => clauses.some(({ name }) => name === "partitioned"),
    isBrokenBy: (call) => !isVirtual(call.buffers[0]) && !isSorted(elementsOf(call), orderOf(call)),
  },
  reflexive: {
    words: "a predicate by which an element equals itself",
    suits: ({ predicates }) => ["equals", "less"].includes(predicates?.kind ?? "equals"),
    isBrokenBy: ({ predicate }, { predicates }) =>
      predicate !== undefined &&
      predicates?.kind === "equals" &&
      !predicateNamed(predicate).holds(0, 0),
  },
  equivalence: {
    words: "a predicate that is an equivalence",
    suits: ({ predicates }) => predicates?.kind === "equals",
    isBrokenBy: ({ predicate }) => predicate !== undefined && !isEquivalence(predicate),
  },
};

export const NEEDS = Object.keys(PRECONDITIONS);

/** Those that an overload of this algorithm may declare. */
export function needsSuiting(algorithm: Algorithm): Need[] {
  return (NEEDS as Need[]).filter((need) => PRECONDITIONS[need].suits(algorithm));
}

export const DECLARED = "declared difference: ";

function readDifference({ name, clauses }: Algorithm, key: string, why: unknown): [string, string] {
  const clause = clauses.find(({ id }) => id === key || id === `${name}.${key}`);
  if (!clause) {
    const ids = clauses.map(({ id }) => id);
    throw unknownName(`clause in the option "differs" of ${name}:`, key, ids);
  }
  if (typeof why === "string" && why.trim() !== "") return [clause.id, why];
  throw new SetupError(
    `The option "differs" of ${name} needs a reason for ${clause.id}, not ${sketch(why)}.`,
  );
}

export function readDeclarations(algorithm: Algorithm, given: OverloadOptions): Declarations {
  const { ties, needs = [], differs = {} } = given;
  if (ties && !algorithm.tied) {
    throw new SetupError(
      `${algorithm.name} takes no option "ties". Name the clause in "differs" instead.`,
    );
  }
  const misfit = needs.find((need) => !PRECONDITIONS[need].suits(algorithm));
  if (misfit) throw new SetupError(`The need "${misfit}" does not apply to ${algorithm.name}.`);
  const differences = Object.entries(differs).map(([key, why]) =>
    readDifference(algorithm, key, why),
  );
  return { ties, needs: [...new Set(needs)], differs: Object.fromEntries(differences) };
}

/** The declared precondition that the call breaks, in words. */
export function unmetNeed(
  { needs }: Declarations,
  algorithm: Algorithm,
  call: Call,
): string | undefined {
  const calls = [call, call.nested ?? call.between ?? []].flat();
  return needs
    .map((need) => PRECONDITIONS[need])
    .find(({ isBrokenBy }) => calls.some((each) => isBrokenBy(each, algorithm)))?.words;
}

export function conventionOf({ ties, needs, differs }: Declarations): Convention | undefined {
  const symmetric = needs.includes("equivalence");
  const reflexive = symmetric || needs.includes("reflexive");
  const waived = Object.keys(differs);
  return ties === "last" || reflexive || waived.length > 0
    ? { ties, reflexive, symmetric, waived }
    : undefined;
}
