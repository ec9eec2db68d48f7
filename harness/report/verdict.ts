import type { Result } from "./report";
import { printable } from "../../support/text";
import type { ScenarioVerdict } from "../plan/features/messages";

type Judged = Pick<Result, "algorithm" | "status" | "message" | "label" | "counterexample"> & {
  readonly clause?: string;
  /** It failed, but not gravely enough to make the run red. */
  readonly isMild?: boolean;
  readonly expectation?: number;
};

/**
 * In a scenario about many algorithms, each result names its own. Those that the library lacks are
 * left out, if it has any of them.
 */
function perAlgorithm(results: readonly Judged[]): readonly Judged[] {
  if (results.every(({ algorithm }) => algorithm === results[0].algorithm)) return results;
  const offered = results.filter(
    ({ algorithm, message }) => !message?.endsWith(`offer ${algorithm}`),
  );
  if (offered.length === 0)
    return [{ ...results[0], message: "the adapter offers none of these algorithms" }];
  return offered.map((result) => ({
    ...result,
    label: [result.algorithm, result.label ?? []].flat().join(" "),
  }));
}

/** Folds the results of one scenario into the one verdict that Cucumber has room for. */
export function verdictOf(all: readonly Judged[]): ScenarioVerdict {
  const results = perAlgorithm(all);
  const textOf = (some: readonly Judged[]): string =>
    printable(
      [...new Set(some.map(({ label, message }) => (label ? `[${label}] ` : "") + message))].join(
        "\n",
      ),
    );
  const failed = results.filter(({ status, isMild }) => status === "failed" && !isMild);
  if (failed.length > 0) {
    const { expectation, counterexample } = failed[0];
    const sides = counterexample && {
      expected: printable(counterexample.expected),
      actual: printable(counterexample.actual),
    };
    return { status: "failed", message: textOf(failed), expectation, ...sides };
  }
  const mild = results.filter(({ status }) => status === "failed");
  if (mild.length > 0)
    return { status: "unsupported", message: `Milder than --fail-on: ${textOf(mild)}` };
  const known = results.filter(({ status }) => status === "known-failure");
  if (known.length > 0)
    return { status: "unsupported", message: `Known failure: ${textOf(known)}` };
  const unsupported = results.filter(({ status }) => status === "unsupported");
  if (unsupported.length === 0) return { status: "passed", message: "" };
  const passed = results.length - unsupported.length;
  if (passed === 0) return { status: "unsupported", message: textOf(unsupported) };
  const named = unsupported.map((result) => ({
    ...result,
    message: [result.clause, result.message].filter(Boolean).join(": "),
  }));
  const lead = `${passed} of ${results.length} results passed. Otherwise:`;
  return { status: "unsupported", message: `${lead}\n${textOf(named)}` };
}
