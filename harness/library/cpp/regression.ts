/** Turns a finding into a test. It is written only once it has been seen to compile and to fail. */
import {
  amended,
  elementsOf,
  hasStrings,
  isVirtual,
  type Call,
  type Value,
} from "../../../spec/call";
import type { Clause } from "../../../spec/clause";
import { findClause } from "../../../spec/index";
import { predicateNamed } from "../../../spec/predicates";
import { oneLine } from "../../../support/text";
import { sanitizedEnvironment } from "../../languages/cpp/announcement";
import { tryTool } from "../../languages/toolchain";
import type { Regression, TestFile } from "../binder";
import type { Bound } from "./adapter";
import { hasTwoForms, type Convention } from "./convention";
import type { Header } from "./header";
import { buildProgram, SANITIZER } from "./program";
import { ARRAY, statementsOf, type Showing } from "./test_source";

const LONGEST = 5000;
const INCLUDES =
  "algorithm cmath cstdint cstdio forward_list functional iterator list string vector";
const CHECK = `#define CHECK(...) \\
  if (!(__VA_ARGS__)) return std::fprintf(stderr, "Failed: %s\\n", #__VA_ARGS__), 1`;

export interface Surroundings {
  readonly header: Header;
  readonly tags?: string;
  /** Where the test goes. */
  readonly directory: string;
  readonly scratch: string;
}

/** With each range in a buffer of its own, and with none of what only the kit can supply. */
function plainCall(
  call: Call,
  change: (value: Value, at: number) => Value = (value) => value,
): Call {
  let place = 0;
  const buffers = call.ranges.map((_, at) =>
    elementsOf(call, at).map((value) => change(value, place++)),
  );
  return amended(call, {
    buffers,
    ranges: call.ranges.map((range, at) => ({
      ...range,
      buffer: at,
      start: 0,
      end: buffers[at].length,
    })),
    value: call.value === undefined ? undefined : change(call.value, 0),
    secondValue: call.secondValue === undefined ? undefined : change(call.secondValue, 0),
    projection: undefined,
    sentinel: undefined,
    mixed: undefined,
  });
}

function ranksOf(call: Call): Value[] {
  const all = [
    ...call.ranges.flatMap((_, at) => elementsOf(call, at)),
    call.value,
    call.secondValue,
  ];
  return [...new Set(all.filter((value) => value !== undefined))].sort((x, y) => (x < y ? -1 : 1));
}

/** A string is left empty by a move, where a number is not. */
function onStrings(call: Call): Call | undefined {
  if (hasStrings(call) || (call.predicate && predicateNamed(call.predicate).numeric))
    return undefined;
  const ranks = ranksOf(call);
  const digits = ranks.length > 26 ? String(ranks.length).length : 0;
  return plainCall(call, (value) => {
    const rank = ranks.indexOf(value);
    return digits > 0 ? String(rank).padStart(digits, "0") : String.fromCharCode(97 + rank);
  });
}

/** Plain values have no identity, so ties are told apart by digits that the predicate ignores. */
function withVisibleTies({ algorithm, forms }: Convention, call: Call): Call | undefined {
  const { modulus, divisor, relation } = call.predicate
    ? predicateNamed(call.predicate).recipe
    : { modulus: undefined, divisor: undefined, relation: "<" };
  if (modulus && !divisor)
    return plainCall(call, (value, at) => ((value as number) % modulus) + modulus * at);
  const predicate = { less: "by tens", equals: "same tens" }[algorithm.predicates?.kind as string];
  if (!predicate || !forms.includes("predicate") || !/^(<|==)$/.test(relation ?? ""))
    return undefined;
  const keyOf = (value: Value): number =>
    divisor ? Math.floor((value as number) / divisor) : ranksOf(call).indexOf(value);
  return amended(
    plainCall(call, (value, at) => 10 * keyOf(value) + (at % 10)),
    { predicate },
  );
}

function showingsOf(
  convention: Convention,
  clause: Clause,
  given: Call,
): Omit<Showing, "hasOwnTags">[] {
  const { algorithm, forms, element } = convention;
  const call = plainCall(given);
  if (clause.cost) {
    if (clause.cost.average || !/comparison|predicate call/.test(clause.cost.unit)) return [];
    const isCounted =
      call.predicate !== undefined || (hasTwoForms(algorithm) && forms.includes("predicate"));
    const predicate = call.predicate ?? algorithm.predicates?.names[0];
    return isCounted
      ? [{ call: amended(call, { predicate }), mostCalls: Math.floor(clause.cost.bound(call)) }]
      : [];
  }
  if (clause.severity === "strict" || clause.severity === "slow") return [];
  const calls = [
    call,
    withVisibleTies(convention, call),
    element || algorithm.numeric ? undefined : onStrings(call),
  ];
  return calls.flatMap((each) =>
    each ? { call: each, isOnInputs: clause.name === "unchanged" } : [],
  );
}

function textOf(
  regression: Regression,
  statements: readonly string[],
  inclusion: readonly string[],
  flags: string,
): string {
  const { clause, rule, expected, actual } = regression;
  const comment = (text: string): string => `// ${oneLine(text).replace(/[\\\s]+$/, "")}`;
  const body = statements.join("\n");
  const isUsed = (name: string): boolean => !/list$/.test(name) || body.includes(`std::${name}<`);
  return [
    comment(`${clause}: ${rule}.`),
    comment(`When this was found: expected ${expected}; actual: ${actual}.`),
    `// Compile it with ${flags} and the library's own flags. It passes if it exits with 0.`,
    "#include <unistd.h>",
    "",
    ...INCLUDES.split(" ")
      .filter(isUsed)
      .map((name) => `#include <${name}>`),
    "",
    ...inclusion,
    "",
    CHECK,
    "",
    ...(body.includes("Array<") ? [ARRAY, ""] : []),
    "int main() {",
    "  alarm(10);  // Ends a call that never returns.",
    ...statements.map((line) => (line === "" ? "" : `  ${line}`)),
    "  return 0;",
    "}",
    "",
  ].join("\n");
}

export async function regressionTest(
  regression: Regression,
  all: readonly Bound[],
  { header, tags, directory, scratch }: Surroundings,
): Promise<TestFile | undefined> {
  const { algorithm, label = "", call } = regression;
  const bound = all
    .filter(
      (each) =>
        each.convention.algorithm.name === algorithm && `${label}:`.startsWith(`${each.label}:`),
    )
    .sort((x, y) => y.label.length - x.label.length)
    .at(0);
  const clause = findClause(regression.clause);
  const isLong = call.buffers.some((buffer) => isVirtual(buffer) || buffer.length > LONGEST);
  const needsKit =
    call.throwOn ?? call.nested ?? call.between ?? call.disorder ?? call.adversary ?? call.seed;
  if (!bound || !clause || isLong || needsKit !== undefined) return undefined;

  const flags = clause.severity === "unsafe" || clause.name === "completes" ? SANITIZER : [];
  const advice = ["-std=c++17", ...flags.slice(0, 1)].join(" ");
  for (const showing of showingsOf(bound.convention, clause, call)) {
    const statements = statementsOf(bound.convention, {
      ...showing,
      hasOwnTags: tags !== undefined,
    });
    if (!statements) continue;
    const program = await buildProgram(
      header,
      textOf(regression, statements, header.inclusion(), advice),
      flags,
    );
    if (typeof program !== "string") continue;
    const { isOk } = await tryTool({ program, install: "" }, [], {
      cwd: scratch,
      env: sanitizedEnvironment(),
    });
    if (isOk) continue;
    const name = `${`${bound.label}_${clause.name}`.replace(/\W+/g, "_")}_test.cpp`;
    return { name, text: textOf(regression, statements, header.inclusion(directory), advice) };
  }
  return undefined;
}
