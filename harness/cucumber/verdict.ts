import type { Result } from "../report/report";
import { printable } from "../text";
import type { ScenarioVerdict } from "./messages";

type Judged = Pick<Result, "status" | "message" | "label"> & { readonly expectation?: number };

/** Folds the results of one scenario into the one verdict that Cucumber has room for. */
export function verdictOf(results: readonly Judged[]): ScenarioVerdict {
  const textOf = (some: readonly Judged[]): string =>
    printable(
      [...new Set(some.map(({ label, message }) => (label ? `[${label}] ` : "") + message))].join(
        "\n",
      ),
    );
  const failed = results.filter(({ status }) => status === "failed");
  if (failed.length > 0)
    return { status: "failed", message: textOf(failed), expectation: failed[0].expectation };
  const known = results.filter(({ status }) => status === "known-failure");
  if (known.length > 0)
    return { status: "unsupported", message: `Known failure: ${textOf(known)}` };
  const isUnsupported =
    results.length > 0 && results.every(({ status }) => status === "unsupported");
  return isUnsupported
    ? { status: "unsupported", message: textOf(results) }
    : { status: "passed", message: "" };
}
