import { titleOf, type Report, type Result } from "../report/report";
import { escapeMarkup, groupBy } from "../text";

type Case = Pick<
  Result,
  "id" | "algorithm" | "status" | "message" | "repeat" | "counterexample"
> & { readonly clause?: string };

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value)).replaceAll("\n", "&#10;")}"`)
    .join("");
}

function totals(cases: readonly Case[]): Record<string, number> {
  const failures = cases.filter(({ status }) => status === "failed").length;
  const passed = cases.filter(({ status }) => status === "passed").length;
  return { tests: cases.length, failures, errors: 0, skipped: cases.length - failures - passed };
}

function testCase({
  id,
  algorithm,
  clause,
  status,
  message = "",
  repeat,
  counterexample,
}: Case): string {
  const open = `    <testcase${attributes({ classname: algorithm, name: id })}`;
  if (status === "passed") return `${open}/>`;
  const details = [message, repeat, counterexample?.scenario].filter(Boolean).join("\n\n");
  const child =
    status === "failed"
      ? `<failure${attributes({ type: clause, message })}>${escapeMarkup(details)}</failure>`
      : `<skipped${attributes({ message: `${status}: ${message}` })}/>`;
  return `${open}>\n      ${child}\n    </testcase>`;
}

/** Unsupported results and known failures are skipped; a stale baseline entry is a failure. */
export function junit(report: Report): string {
  const stale = (report.baseline?.stale ?? []).map(({ id, line, reason }): Case => ({
    id,
    algorithm: "baseline",
    status: "failed",
    message: `The entry on line ${line} is stale: ${reason}`,
  }));
  const cases = [...report.results, ...stale];
  const { seed, depth, shard } = report;
  const properties = Object.entries({ implementation: titleOf(report), seed, depth, shard })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `      <property${attributes({ name, value })}/>`);
  const suites = [...groupBy(cases, ({ algorithm }) => algorithm)].flatMap(([name, some]) => [
    `  <testsuite${attributes({ name, ...totals(some) })}>`,
    "    <properties>",
    ...properties,
    "    </properties>",
    ...some.map(testCase),
    "  </testsuite>",
  ]);
  const name = `seqspec: ${titleOf(report)}`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name, ...totals(cases) })}>`,
    ...suites,
    "</testsuites>",
    "",
  ].join("\n");
}
