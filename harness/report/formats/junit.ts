import { declaredFor, differenceLines } from "../differences";
import { compareSeverities, type Severity } from "../../../spec/severity";
import { isRed, severityOfResult, summarise, titleOf, type Report, type Result } from "../report";
import { rowsOf, STANDINGS, type AlgorithmRow } from "../standing";
import { escapeMarkup, groupBy } from "../../../support/text";
import { describeOutcome } from "../results";
import { gapsOf } from "./gaps";
import { objectionsOf } from "./objections";
import { notesOf } from "./overview";

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value)).replaceAll("\n", "&#10;")}"`)
    .join("");
}

function totals(cases: readonly Result[], failOn?: Severity): Record<string, number> {
  const failures = cases.filter((each) => isRed(each, failOn)).length;
  return { tests: cases.length, failures, errors: 0 };
}

const output = (lines: readonly string[]): string[] =>
  lines.length > 0 ? [`<system-out>${escapeMarkup(lines.join("\n"))}</system-out>`] : [];

function endingOf(result: Result, failOn?: Severity): string[] {
  const { clause, status, severity, message = "", repeat, counterexample, others = [] } = result;
  if (status === "passed") return [];
  const lead = status === "failed" ? `${severity}, which is milder than ${failOn}` : status;
  if (!isRed(result, failOn))
    return [`<skipped${attributes({ message: `${lead}: ${message}` })}/>`];
  const { location, source, hint, scenario } = counterexample ?? {};
  const details = [
    severity ? `${severity}: ${message}` : message,
    location && `At ${location.file}:${location.line}`,
    ...others.map((other) => `Also: ${describeOutcome({ counterexample: other })}`),
    ...[source?.join("\n"), hint, repeat, scenario],
  ];
  const text = escapeMarkup(details.filter(Boolean).join("\n\n"));
  return [`<failure${attributes({ type: clause, message })}>${text}</failure>`];
}

function testCase(result: Result, { differences, failOn }: Report): string {
  const open = `    <testcase${attributes({ classname: result.algorithm, name: result.id })}`;
  const declared = differenceLines(
    declaredFor(differences, result.algorithm).filter(({ label }) => label === result.label),
  );
  const children = [
    ...endingOf(result, failOn),
    ...output(declared.map((line) => `declared difference: ${line}`)),
  ];
  if (children.length === 0) return `${open}/>`;
  return [`${open}>`, ...children.map((child) => `      ${child}`), "    </testcase>"].join("\n");
}

function testSuite(
  report: Report,
  name: string,
  cases: readonly Result[],
  row?: AlgorithmRow,
): string[] {
  const { seed, depth, shard, failOn } = report;
  const verdict = row && [STANDINGS[row.standing].word, row.reason ?? []].flat().join(": ");
  const summary = summarise(cases, 0);
  const differences = declaredFor(report.differences, name);
  const unsupported = gapsOf(summary) || undefined;
  const properties = [
    ...Object.entries({
      implementation: titleOf(report),
      verdict,
      seed,
      depth,
      shard,
      unsupported,
    }),
    ...differenceLines(differences).map((line) => ["declared difference", line]),
  ].filter(([, value]) => value !== undefined);
  const counts = totals(cases, failOn);
  const skipped = cases.length - summary.passed - counts.failures;
  return [
    `  <testsuite${attributes({ name, ...counts, skipped })}>`,
    "    <properties>",
    ...properties.map(([name, value]) => `      <property${attributes({ name, value })}/>`),
    "    </properties>",
    ...cases.map((result) => testCase(result, report)),
    ...output(notesOf({ results: cases, summary })).map((element) => `    ${element}`),
    "  </testsuite>",
  ];
}

/** The gravest failures come first, and what does not make the run red is skipped. The schema of Jenkins' xUnit plugin takes it. */
export function junit(report: Report): string {
  const objections = objectionsOf(report).map(({ subject, name, message }): Result => ({
    id: name,
    algorithm: subject,
    clause: subject,
    status: "failed",
    message,
  }));
  const gravity = (result: Result): Severity =>
    result.status === "failed" ? severityOfResult(result) : "strict";
  const cases = [...report.results, ...objections].sort(
    (a, b) =>
      compareSeverities(gravity(a), gravity(b)) ||
      Number(b.status === "failed") - Number(a.status === "failed"),
  );
  const rows = new Map(rowsOf(report).map((row) => [row.algorithm, row]));
  const name = `seqspec: ${titleOf(report)}${report.differences?.length ? ", with declared differences" : ""}`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name, ...totals(cases, report.failOn) })}>`,
    ...[...groupBy(cases, ({ algorithm }) => algorithm)].flatMap(([algorithm, some]) =>
      testSuite(report, algorithm, some, rows.get(algorithm)),
    ),
    "</testsuites>",
    "",
  ].join("\n");
}
