import { CLAUSES, findClause } from "../../spec/index";
import { compareSeverities, type Severity } from "../../spec/severity";
import type { Counterexample } from "../judge/job";
import { compareWays, distinctWays } from "../judge/ways";
import { counted, groupBy } from "../../support/text";
import { noveltyLines } from "./novelty";
import { causeOf, severityOfResult, type Result } from "./report";
import { ruleOf } from "./results";

/** One way in which a clause is broken, on the smallest input that any scenario found for it. */
export interface Breakage {
  readonly clause: string;
  readonly rule: string;
  readonly severity: Severity;
  readonly result: Result;
  readonly counterexample?: Counterexample;
  /** How its failures stand to the baseline. */
  readonly novelties: readonly string[];
}

/** What is wrong with one algorithm at one severity, in the overloads that share the trouble. */
export interface Finding {
  readonly algorithm: string;
  readonly labels: readonly string[];
  readonly severity: Severity;
  /** The one that says most about the algorithm comes first. */
  readonly breakages: readonly Breakage[];
}

type Shown = Omit<Breakage, "novelties" | "rule">;

const wayOf = ({ clause, severity, counterexample }: Shown): Parameters<typeof compareWays>[0] => ({
  cause: clause,
  severity,
  conditions: counterexample?.conditions,
  size: counterexample?.size ?? 0,
});

function shownBy(result: Result): Shown[] {
  const first = { clause: causeOf(result), severity: severityOfResult(result) };
  return [result.counterexample, ...(result.others ?? [])].map((counterexample) => ({
    clause: counterexample?.cause ?? first.clause,
    severity: counterexample?.severity ?? first.severity,
    result,
    counterexample,
  }));
}

/** A stated example is not shrunk, so what is odd or long about it may have nothing to do with the fault. */
function waysOf(all: readonly Shown[]): Shown[] {
  const isOwn = ({ clause, result }: Shown): number => Number(result.clause === clause);
  const ranked = all.toSorted(
    (a, b) =>
      compareWays(wayOf(a), wayOf(b)) ||
      isOwn(b) - isOwn(a) ||
      Number(a.result.inputs === "stated") - Number(b.result.inputs === "stated"),
  );
  const isShrunk = ({ result, counterexample }: Shown): boolean =>
    result.inputs !== "stated" && counterexample?.severity !== undefined;
  const telling = ranked.filter(
    (shown, at) => isShrunk(shown) || ranked[at - 1]?.severity !== shown.severity,
  );
  return distinctWays(telling, wayOf);
}

const PLACES = new Map(CLAUSES.map(({ id }, at) => [id, at]));

function breakagesOf(failures: readonly Result[]): Breakage[] {
  const oddness = ({ counterexample }: Shown): number => counterexample?.conditions?.length ?? 0;
  // Cost comes last: a call that is wrong or endless is often dear as well.
  const place = ({ clause }: Shown): number =>
    (PLACES.get(clause) ?? -1) + (findClause(clause)?.cost ? CLAUSES.length : 0);
  return [...groupBy(failures.flatMap(shownBy), ({ clause }) => clause)]
    .flatMap(([clause, some]) =>
      waysOf(some).map((shown, at) => ({
        ...shown,
        rule: ruleOf(clause),
        novelties: at === 0 ? noveltyLines([...new Set(some.map(({ result }) => result))]) : [],
      })),
    )
    .sort(
      (a, b) =>
        compareSeverities(a.severity, b.severity) || oddness(a) - oddness(b) || place(a) - place(b),
    );
}

/** Overloads have one cause if they fail alike. A kind of real range fails with the overload that it is of. */
function sharingCauses(failures: readonly Result[]): Result[][] {
  const overloads = [...groupBy(failures, ({ label }) => label).values()];
  const parentOf = (results: Result[]): Result[] | undefined => {
    const [{ variantOf }] = results;
    const parent = overloads.find(
      ([other]) => !other.variantOf && other.label === variantOf?.label,
    );
    const causes = new Set(parent?.map(causeOf));
    return variantOf && results.every((each) => causes.has(causeOf(each))) ? parent : undefined;
  };
  const symptoms = (results: Result[]): string => {
    const [{ variantOf }] = results;
    const [{ counterexample }] = breakagesOf(results);
    const causes = [...new Set(results.map(causeOf))].sort();
    const { input, location } = counterexample ?? {};
    return JSON.stringify([causes, variantOf ?? [input, location]]);
  };
  return [
    ...groupBy(
      overloads.filter((each) => !parentOf(each)),
      symptoms,
    ).values(),
  ].map((alike) => alike.flat());
}

/** Condenses failed results, of which one fault gives dozens. The gravest come first. */
export function findingsOf(failures: readonly Result[]): Finding[] {
  return [...groupBy(failures, ({ algorithm }) => algorithm)]
    .flatMap(([algorithm, own]) =>
      sharingCauses(own).flatMap((results) =>
        [...groupBy(breakagesOf(results), ({ severity }) => severity)].map(
          ([severity, breakages]): Finding => ({
            algorithm,
            labels: [...new Set(results.flatMap(({ label }) => label ?? []))],
            severity,
            breakages,
          }),
        ),
      ),
    )
    .sort((a, b) => compareSeverities(a.severity, b.severity));
}

/** The facts of a breakage, each with its heading. */
export function factsOf({ counterexample, result }: Breakage): [heading: string, text: string][] {
  if (!counterexample) return [["message", result.message ?? ""]];
  const { input, expected, actual, outcome, location, passesAt, hint } = counterexample;
  const shorter = passesAt === undefined ? undefined : counted(passesAt, "element");
  const facts = {
    input,
    expected,
    actual,
    outcome,
    at: location && `${location.file}:${location.line}`,
    note: shorter && `the same input passes one element shorter, at ${shorter}`,
    hint,
  };
  return Object.entries(facts).flatMap(([heading, text]): [string, string][] =>
    text === undefined ? [] : [[heading, text]],
  );
}
