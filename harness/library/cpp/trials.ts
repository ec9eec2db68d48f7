/** Settles by small calls what the compiler cannot tell, such as whether a bound is inclusive. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { resultRange, type Algorithm } from "../../../spec/algorithm";
import { elementsOf, lengthOf, type Call } from "../../../spec/call";
import { essentialsOf } from "../../../spec/clauses/conduct";
import { algorithmNamed } from "../../../spec/index";
import type { Observation } from "../../../spec/observation";
import { tabulate } from "../../../spec/sequences";
import { showList, showValue } from "../../../spec/show";
import { refusal } from "../../../spec/validity";
import { assemble, layoutOf } from "../../generate/assemble";
import { workshopFor } from "../../generate/sampled";
import { sanitizedEnvironment } from "../../languages/cpp/announcement";
import { compileError } from "../../languages/cpp/compile_error";
import { diagnosticsOf } from "../../languages/cpp/diagnostics";
import { tryTool } from "../../languages/toolchain";
import type { LibraryRequest } from "../binder";
import { othersOf, type Form } from "./arguments";
import { inOneLine, lacksResult, lambdaOf, type Convention } from "./convention";
import type { Header } from "./header";
import { ASSETS, partMarker, partOf } from "./prober";
import { buildProgram, SANITIZER } from "./program";

const LONGEST_TRIAL = 500;
const INPUTS_A_SEQUENCE = 6;

/** They are small and not negative, so that every type and every method can take them. */
const SEQUENCES = [
  [5, 3, 8, 1],
  [2, 9, 4, 7, 6, 3, 1],
  [4, 4, 2, 6, 2, 2, 4, 1],
  [9, 7, 5, 3, 2],
  [1, 3, 3, 6, 8, 9],
  [7, 2],
  [3, 8, 5, 8, 3],
  [2, 4, 8],
  [1, 5, 7],
];
/** Longer than what sorts hand to an insertion sort, with many ties by tens. */
const TIED = [37, 53].map((step) => tabulate(150, (at) => (at * at * step + at * 7) % 97));

/** The recipe of each kind of function that `trial.hpp` has, and its type there. */
const FUNCTIONS: Readonly<Record<string, readonly [recipe: string, text: string] | undefined>> = {
  less: ["ascending", "trial::Less{call.divisor}"],
  equals: ["equal", "trial::Equals{}"],
  test: ["is odd", "trial::IsOdd{}"],
  operation: ["plus", "trial::Plus{}"],
  random: ["", "trial::Random{}"],
};

export interface Score {
  /** The share of the trials that it passed. */
  readonly share: number;
  /** How many, and the first that it failed. */
  readonly miss: string;
  readonly isStable: boolean;
}

export const canBeTried = ({ predicates, second, ranges }: Algorithm): boolean =>
  !second &&
  !ranges.some(({ indexes }) => indexes) &&
  (!predicates || predicates.kind in FUNCTIONS);

function callsOf(algorithm: Algorithm, sequences: readonly number[][], predicate?: string): Call[] {
  const variant = {
    categories: algorithm.ranges.map(() => "random-access" as const),
    padded: false,
    predicate,
  };
  const workshop = workshopFor(algorithm, variant, (limit) => limit >> 1);
  const isPlain = (value: unknown = 0): boolean =>
    Number.isInteger(value) && (value as number) >= 0;
  return sequences.flatMap((values) =>
    algorithm
      .derive(values, workshop)
      .filter(({ ranges, value, secondValue }) =>
        [...ranges.flat(), value, secondValue].every(isPlain),
      )
      .map((input) =>
        assemble(algorithm, layoutOf(input.ranges), input, variant, {
          before: [],
          after: [],
          blank: 0,
        }),
      )
      .filter((call) => lengthOf(call) > 0 && !refusal(algorithm, call))
      .slice(0, INPUTS_A_SEQUENCE),
  );
}

function trialsOf({ algorithm, passing }: Convention, form: Form): Call[] {
  const { predicates } = algorithm;
  const isGiven = othersOf(algorithm).some(
    ({ kind, isOptional }) => kind && (!isOptional || form === "predicate"),
  );
  const recipe =
    predicates && isGiven ? FUNCTIONS[predicates.kind]?.[0] || predicates.names[0] : undefined;
  const isBarredBy: Record<string, ((call: Call) => boolean) | undefined> = {
    middle_inside: (call) => call.middle === lengthOf(call),
    equal_lengths: (call) => lengthOf(call, 1) !== lengthOf(call),
    second_not_shorter: (call) => lengthOf(call, 1) < lengthOf(call),
  };
  const limits = [...passing.options, ...(passing.needs ?? [])];
  return callsOf(algorithm, SEQUENCES, recipe).filter(
    (call) => !limits.some((limit) => isBarredBy[limit]?.(call)),
  );
}

function functionOf(convention: Convention, form: Form): string {
  const { algorithm, element = algorithm.numeric ? "long" : "int" } = convention;
  const others = othersOf(algorithm).filter(
    ({ isOptional }) => !isOptional || form === "predicate",
  );
  const values = ["call.value", "call.second_value"];
  const given = [
    ...algorithm.ranges.map((_, at) => `given.range(${at})`),
    ...others.map(({ is, kind }) => {
      if (kind) return FUNCTIONS[kind]?.[1];
      if (is === "value") return `trial::element_of<${element}>(${values.shift()})`;
      return is === "index" ? "std::ptrdiff_t{call.count}" : "given.range(0).begin() + call.middle";
    }),
  ];
  const call = `(${inOneLine(lambdaOf(convention))})(${given.join(", ")})`;
  const [first, second] = [0, 1].map((at) => resultRange(algorithm, at));
  const result = {
    ignored: `(${call}, "")`,
    positions: `given.two(${call}, ${first}, ${second})`,
    values: `given.two(${call})`,
    sign: `given.sign(${call})`,
  }[algorithm.result as string];
  const reply = `given.reply(${result ?? `given.one(${call}, ${first})`})`;
  return `[](const trial::Call& call) { trial::Arguments<${element}> given(call); return ${reply}; },`;
}

function observationOf(convention: Convention, line: string): Observation {
  if (!/^\[[-\d,[\]]*\]$/.test(line)) return { failure: { kind: "crashed", message: line } };
  const [numbers, ...after] = JSON.parse(line) as number[][];
  const { result: kind, ranges } = convention.algorithm;
  const result =
    kind === "boolean"
      ? numbers[0] !== 0
      : numbers.length === 2
        ? ([numbers[0], numbers[1]] as const)
        : numbers[0];
  return {
    result: lacksResult(convention) ? undefined : result,
    after,
    length: ranges[0].shrinks ? after[0].length : undefined,
  };
}

function missIn(convention: Convention, call: Call, line: string): string | undefined {
  const { clauses, ranges } = algorithmNamed(call.algorithm);
  const breach = essentialsOf(clauses)(call, observationOf(convention, line));
  if (!breach) return undefined;
  const inputs = ranges.flatMap(({ access }, at) =>
    access === "write" ? [] : showList(elementsOf(call, at)),
  );
  const scalars = [call.value, call.middle, call.count]
    .filter((x) => x !== undefined)
    .map(showValue);
  return `for ${[...inputs, ...scalars].join(", ")}, expected ${breach.expected}; actual: ${breach.actual}`;
}

interface Entrant {
  readonly convention: Convention;
  readonly form: Form;
}

/** The program of those entrants that compile. */
async function built(
  header: Header,
  entrants: readonly Entrant[],
): Promise<[string, readonly Entrant[]]> {
  const source = [
    `#include "${join(ASSETS, "trial.hpp")}"`,
    ...header.inclusion(),
    "int main(int, char** words) {",
    "namespace trial = seqspec::trial;",
    "return trial::serve({",
    ...entrants.flatMap(({ convention, form }, at) => [
      partMarker(at),
      functionOf(convention, form),
    ]),
    "}, words[1], std::atol(words[2])); }",
    "",
  ].join("\n");
  const made = await buildProgram(header, source, SANITIZER);
  if (typeof made === "string") return [made, entrants];
  const blamed = new Set(
    diagnosticsOf(made.stderr)
      .map(partOf)
      .map((at) => entrants[at ?? -1]?.convention),
  );
  const rest = entrants.filter(({ convention }) => !blamed.has(convention));
  if (rest.length < entrants.length) return built(header, rest);
  throw compileError(header.name, made);
}

/** Tries them all in one program. One that does not compile on plain arrays has no score. */
export async function scoresOf(
  conventions: readonly Convention[],
  header: Header,
  { scratch, timeout }: LibraryRequest,
): Promise<Map<Convention, Score>> {
  if (conventions.length === 0) return new Map();
  const [program, entrants] = await built(
    header,
    conventions.flatMap((convention) => convention.forms.map((form) => ({ convention, form }))),
  );
  const forStability = callsOf(algorithmNamed("stable_sort"), TIED, "by tens");
  const trials = entrants.flatMap(({ convention, form }, which) => {
    const isSort = convention.algorithm.name === "sort" && form === "predicate";
    const calls = [...trialsOf(convention, form), ...(isSort ? forStability : [])];
    return calls.map((call) => ({ convention, which, call }));
  });
  const lines = trials.map(({ which, call }) => {
    const { value = 0, secondValue = 0, middle = 0, count = 0, ranges, predicate } = call;
    const elements = ranges.flatMap((_, at) => [lengthOf(call, at), ...elementsOf(call, at)]);
    return [
      which,
      ranges.length,
      value,
      secondValue,
      middle,
      count,
      predicate === "by tens" ? 10 : 1,
      ...elements,
    ].join(" ");
  });
  writeFileSync(join(scratch, "calls.txt"), lines.join("\n"));
  const { stdout } = await tryTool(
    { program, install: "" },
    ["calls.txt", String(Math.ceil(Math.min(timeout, LONGEST_TRIAL)))],
    { cwd: scratch, env: sanitizedEnvironment() },
  );
  const replies = stdout.split("\n").flatMap((line) => /seqspec-trial:(.*)/.exec(line)?.[1] ?? []);
  const judged = trials.map((trial, at) => ({ ...trial, reply: replies[at] ?? "it crashed" }));

  return new Map(
    entrants.map(({ convention }) => {
      const own = judged.filter(
        (trial) => trial.convention === convention && trial.reply !== "skipped",
      );
      const missesOf = (isTied: boolean): (string | undefined)[] =>
        own
          .filter(({ call }) => forStability.includes(call) === isTied)
          .map(({ call, reply }) => missIn(convention, call, reply));
      const [misses, ties] = [missesOf(false), missesOf(true)];
      const passed = misses.filter((miss) => !miss).length;
      return [
        convention,
        {
          share: passed / Math.max(misses.length, 1),
          miss: `it passes ${passed} of ${misses.length} trials: ${misses.find(Boolean)}`,
          isStable: ties.length > 0 && !ties.some(Boolean),
        },
      ];
    }),
  );
}
