import type { ScenarioVerdict } from "../../plan/features/messages";
import { differenceLines } from "../differences";
import { growthLine } from "../novelty";
import type { Report } from "../report";
import { oneLine, printable } from "../../../support/text";
import { unjudgedLine } from "./gaps";
import { objectionsOf } from "./objections";

export const RUN_FEATURE = "seqspec.run.feature";

const RULES = {
  baseline: "The baseline is current",
  run: "A run checks what the adapter claims",
  standard: "The library makes the promises of the standard",
  judged: "Every call is judged",
  listed: "The baseline lists every known failure",
};

type Remark = readonly [rule: keyof typeof RULES, name: string, verdict: ScenarioVerdict];

function remarksOf(report: Report): Remark[] {
  const { results, summary, differences = [] } = report;
  const note = (rule: Remark[0], message?: string): Remark[] =>
    message === undefined ? [] : [[rule, message, { status: "unsupported", message }]];
  return [
    ...objectionsOf(report).map(({ subject, name, message }): Remark => [
      subject,
      name,
      { status: "failed", message },
    ]),
    ...differences.flatMap((difference) =>
      differenceLines([difference]).flatMap((line) =>
        note("standard", `Declared difference of ${difference.algorithm}: ${line}`),
      ),
    ),
    ...note("judged", report.bailed ? undefined : unjudgedLine(results, summary)),
    ...note("listed", growthLine(results)),
  ];
}

/** Cucumber has room only for scenarios, so what concerns the whole run becomes a feature. */
export function runFeature(report: Report): {
  text: string;
  verdicts: Record<string, ScenarioVerdict>;
} {
  const lines = ["Feature: The run as a whole"];
  const verdicts: Record<string, ScenarioVerdict> = {};
  let current: Remark[0] | undefined;
  for (const [rule, name, verdict] of remarksOf(report)) {
    if (rule !== current) lines.push(`  Rule: ${RULES[(current = rule)]}`);
    lines.push(`    Example: ${oneLine(name)}`);
    verdicts[`${RUN_FEATURE}:${lines.length}`] = {
      ...verdict,
      message: printable(verdict.message),
    };
    lines.push("      Then the rule holds");
  }
  return { text: `${lines.join("\n")}\n`, verdicts };
}
