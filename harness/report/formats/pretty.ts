import { counted, groupBy, indented, oneLine, wrapped } from "../../../support/text";
import { differenceGist, differenceLines } from "../differences";
import { findingsOf, type Finding } from "../findings";
import { byFamily } from "../reading";
import { exitCodeOf, titleOf, type BaselineOutcome, type Report } from "../report";
import { rowsOf, STANDINGS, type AlgorithmRow, type Standing } from "../standing";
import { coverageLines } from "./coverage";
import { findingDetails, findingInBrief, findingTitle } from "./finding_text";
import { uncheckedLine, unsupportedReasons } from "./gaps";
import { countsOf, namesOf, notesOf, settingsLine, totalsLine, verdictWord } from "./overview";
import { realRangesOutline } from "./real_ranges";

const CODES = {
  bold: 1,
  dim: 2,
  failed: 31,
  unjudged: 31,
  passed: 32,
  differs: 36,
  incomplete: 33,
  "known-failure": 33,
  unsupported: 2,
};
/** With more algorithms than this, those that stand alike share a line. */
const MOST_ROWS = 12;
const MOST_STALE = 20;

type Paint = (style: keyof typeof CODES, text: string) => string;

const marked = (standing: Standing, paint: Paint): string =>
  paint(standing, STANDINGS[standing].symbol);

function rowLines(rows: readonly AlgorithmRow[], paint: Paint, byFamilies: boolean): string[] {
  const width = Math.max(...rows.map(({ algorithm }) => algorithm.length));
  const lines = ({ algorithm, standing, summary, differences, reason }: AlgorithmRow): string[] => [
    `${marked(standing, paint)} ${algorithm.padEnd(width)}  ${countsOf(summary)}${reason ? `; ${oneLine(reason)}` : ""}`,
    ...differenceLines(differences).map((line) => `    declared difference: ${oneLine(line)}`),
  ];
  return byFamily(rows, ({ algorithm }) => algorithm).flatMap(([family, some], _, all) => [
    ...(byFamilies && all.length > 1 ? [paint("bold", family)] : []),
    ...some.flatMap(lines),
  ]);
}

function standingLine(standing: Standing, rows: readonly AlgorithmRow[], paint: Paint): string {
  const declared = ({ algorithm, differences }: AlgorithmRow): string =>
    `${algorithm} (${oneLine(differenceGist(differences))})`;
  const names =
    standing === "differs" && rows.length <= MOST_ROWS
      ? rows.map(declared).join(", ")
      : namesOf(rows, ["passed", "incomplete", "unsupported"].includes(standing));
  return `${marked(standing, paint)} ${wrapped(`${STANDINGS[standing].word}: ${names}`, 2)}`;
}

function table(all: readonly AlgorithmRow[], paint: Paint, isVerbose: boolean): string[] {
  const rows = all.filter(
    ({ standing, differences }) => standing !== "unsupported" || differences.length > 0,
  );
  const unchecked = all.filter((row) => !rows.includes(row));
  const groups = groupBy(rows, ({ standing }) => standing);
  const condensed = (Object.keys(STANDINGS) as Standing[]).flatMap((standing) => {
    const some = groups.get(standing) ?? [];
    if (standing === "unjudged") return rowLines(some, paint, false);
    return some.length > 0 ? standingLine(standing, some, paint) : [];
  });
  return [
    ...(isVerbose || rows.length <= MOST_ROWS ? rowLines(rows, paint, isVerbose) : condensed),
    ...(isVerbose && unchecked.length > 0 ? [standingLine("unsupported", unchecked, paint)] : []),
  ];
}

function realRangeLines(report: Report): string[] {
  const outline = realRangesOutline(report);
  if (!outline) return [];
  const line = (text: string, spaces: number): string =>
    indented(wrapped(oneLine(text), 2), spaces);
  return [
    "Real ranges",
    ...outline.items.flatMap(({ title, facts }) => [
      line(title, 2),
      ...facts.map((fact) => line(fact, 6)),
    ]),
    ...(outline.advice ? [line(outline.advice, 2)] : []),
  ];
}

function staleLines({ file, stale }: BaselineOutcome, paint: Paint): string[] {
  if (stale.length === 0) return [];
  return [
    paint("failed", "The baseline is out of date. If that is meant, run with --update-baseline:"),
    ...stale
      .slice(0, MOST_STALE)
      .map(({ id, line, reason }) => oneLine(`  ${file}:${line}: ${id}: ${reason}`)),
    ...(stale.length > MOST_STALE ? [`  and ${stale.length - MOST_STALE} more`] : []),
  ];
}

function findingSections(
  findings: readonly Finding[],
  paint: Paint,
  isVerbose: boolean,
): string[][] {
  const subjectOf = ({ algorithm, labels }: Finding): string => [algorithm, ...labels].join();
  return findings.map((finding, at) => {
    const isFirst = findings.findIndex((each) => subjectOf(each) === subjectOf(finding)) === at;
    const body =
      isFirst || isVerbose ? findingDetails(finding, isVerbose) : findingInBrief(finding);
    return [paint("failed", `${at + 1}) ${oneLine(findingTitle(finding))}`), indented(body, 3)];
  });
}

export interface PrettyOptions {
  readonly color?: boolean;
  /** Also list all that was not checked, and give each finding in full. */
  readonly verbose?: boolean;
}

export function pretty(report: Report, { color, verbose = false }: PrettyOptions = {}): string {
  const paint: Paint = (style, text) => (color ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
  const rows = rowsOf(report);
  const findings = findingsOf(report.results.filter(({ status }) => status === "failed"));
  const reasons = verbose ? unsupportedReasons(report.results) : [];
  const tail = findings.length > 0 ? `, with ${counted(findings.length, "finding")}` : "";
  const verdict = paint(exitCodeOf(report) === 0 ? "passed" : "failed", verdictWord(report) + tail);
  const notes = verbose
    ? notesOf(report)
    : [uncheckedLine(report, rows) ?? [], notesOf(report, false)].flat();
  const sections = [
    [`${paint("bold", oneLine(titleOf(report)))} (${settingsLine(report)})`],
    ...findingSections(findings, paint, verbose),
    report.baseline ? staleLines(report.baseline, paint) : [],
    verbose ? table(rows, paint, true) : [],
    verbose ? realRangeLines(report) : [],
    reasons.map(([reason, count]) => paint("dim", `${count} unsupported: ${oneLine(reason)}`)),
    coverageLines(report).map((line, at) => (at === 0 ? line : `  ${line}`)),
    [
      ...(verbose ? [] : table(rows, paint, false)),
      ...notes.map(oneLine),
      `${verdict}: ${totalsLine(report.summary)}`,
    ],
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n")}\n`;
}
