/** Adds to failures what a job cannot know: what the other jobs found, and the adapter's language. */
import { isAbsolute, relative } from "node:path";
import { forwardSlashed } from "../../support/paths";
import { groupBy } from "../../support/text";
import type { Description } from "../call/description";
import type { Counterexample } from "../judge/job";
import { ODD_PREDICATE } from "../judge/ways";
import { hintFor } from "../languages/hints";
import { overloadId } from "../plan/ids";
import { causeOf, type Result } from "../report/report";
import { describeOutcome } from "../report/results";

/** Beyond this, the source text of a call would bury the finding. */
const LONGEST_SOURCE = 2000;

const isOdd = ({ conditions = [] }: Counterexample): boolean => conditions.includes(ODD_PREDICATE);
const overloadOf = ({ algorithm, label }: Result): string => overloadId(algorithm, label);

/** A call that never ends runs up any count, so where one is known, a stopped call is blamed on it. */
function withEndlessBlamed(results: readonly Result[]): Result[] {
  const isEndless = (result: Result): boolean =>
    result.counterexample?.stopped === true && causeOf(result).endsWith(".completes");
  const endless = groupBy(results.filter(isEndless), overloadOf);
  return results.map((result) => {
    const counterexample = endless.get(overloadOf(result))?.[0].counterexample;
    if (!counterexample || !result.counterexample?.stopped || isEndless(result)) return result;
    const message = describeOutcome({ counterexample });
    return { ...result, counterexample, severity: counterexample.severity, message };
  });
}

export function withShortPath(counterexample: Counterexample, cwd: string): Counterexample {
  const { location } = counterexample;
  if (!location || !isAbsolute(location.file)) return counterexample;
  const file = relative(cwd, location.file);
  return forwardSlashed(file).startsWith("../../")
    ? counterexample
    : { ...counterexample, location: { ...location, file } };
}

export async function annotated(
  results: readonly Result[],
  description: Description,
  { cwd, language }: { readonly cwd: string; readonly language?: string },
): Promise<readonly Result[]> {
  if (!results.some(({ counterexample }) => counterexample)) return results;
  // Loaded late: it needs the reference, which a run that passes does not.
  const { snippetOf } = await import("../languages/source_text.js");
  const blamed = withEndlessBlamed(results);
  const failures = groupBy(
    blamed.filter(({ counterexample }) => counterexample),
    overloadOf,
  );
  const done = new Map<string, Counterexample>();

  return blamed.map((result) => {
    const { algorithm, label, counterexample, others } = result;
    if (!counterexample) return result;
    const { real } = description.algorithms[algorithm]?.find((each) => each.label === label) ?? {};
    const completed = (way: Counterexample): Counterexample => {
      const { cause: clause = result.clause, call, actual, input } = way;
      const key = JSON.stringify([label, clause, input, actual]);
      const known = done.get(key);
      if (known) return { ...withShortPath(way, cwd), source: known.source, hint: known.hint };
      const calls = (failures.get(overloadOf(result)) ?? [])
        .flatMap((each) => [each.counterexample ?? [], each.others ?? []].flat())
        .filter((each) => each.cause === way.cause && isOdd(each) === isOdd(way))
        .flatMap((each) => each.call ?? []);
      const lines = call && language ? snippetOf(language, call, real, clause) : [];
      const isShown = lines.length > 0 && lines.join("\n").length <= LONGEST_SOURCE;
      const hint = hintFor(description, { algorithm, label, clause, calls, actual });
      const whole = { ...withShortPath(way, cwd), source: isShown ? lines : undefined, hint };
      done.set(key, whole);
      return whole;
    };
    return {
      ...result,
      variantOf: real && !real.sole ? { label: real.of } : undefined,
      counterexample: completed(counterexample),
      others: others?.map(completed),
    };
  });
}
