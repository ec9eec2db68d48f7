import { differenceGist, differenceLines } from "../differences";
import { findingsOf } from "../findings";
import { byFamily } from "../reading";
import { titleOf, type BaselineOutcome, type Report } from "../report";
import { oneLine } from "../../../support/text";
import { coverageLines } from "./coverage";
import { rowsOf, STANDINGS, type AlgorithmRow } from "../standing";
import { findingDetails, findingTitle } from "./finding_text";
import { namesOf, notesOf, settingsLine, totalsLine, verdictWord } from "./overview";
import { realRangesOutline } from "./real_ranges";

const MOST_STALE = 100;

/** Text with no effect as Markdown or HTML, and none as a link or a mention either. */
function inline(text: string): string {
  return oneLine(text)
    .replace(/[\\`*[\]|~#!$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&")
    .replace(
      /[&<>@]|:(?=\S)|(?<=www)\./g,
      (mark) => ({ "&": "&amp;", "<": "&lt;", ">": "&gt;" })[mark] ?? `&#${mark.charCodeAt(0)};`,
    );
}

/** Not a fence, so that its text is inert even where only HTML is parsed. */
function preformatted(text: string): string {
  const escaped = text
    .replace(/&/g, "&amp;")
    .replace(
      /[<>`[\]*|#\\]/g,
      (mark) => ({ "<": "&lt;", ">": "&gt;" })[mark] ?? `&#${mark.charCodeAt(0)};`,
    );
  return `<pre>\n${escaped}\n</pre>`;
}

function staleSection({ stale, file }: BaselineOutcome): string[] {
  if (stale.length === 0) return [];
  const items = stale
    .slice(0, MOST_STALE)
    .map(({ id, line, reason }) => `- ${inline(`${file}, line ${line}: ${id}: ${reason}`)}`);
  return [`### Stale baseline entries: ${stale.length}`, items.join("\n")];
}

function differencesSection({ differences = [] }: Report): string[] {
  const items = differences.flatMap((difference) =>
    differenceLines([difference]).map((line) => `- ${inline(`${difference.algorithm}: ${line}`)}`),
  );
  return items.length > 0 ? ["### Declared differences from the standard", items.join("\n")] : [];
}

function coverageSection(report: Report): string[] {
  const [heading, ...files] = coverageLines(report).map(inline);
  return [heading, files.map((file) => `- ${file}`).join("\n")].filter(Boolean);
}

function realRangesSection(report: Report): string[] {
  const outline = realRangesOutline(report);
  if (!outline) return [];
  const items = outline.items.flatMap(({ title, facts }) => [
    `- ${inline(title)}`,
    ...facts.map((fact) => `  - ${inline(fact)}`),
  ]);
  return ["### Real ranges", items.join("\n"), inline(outline.advice ?? "")].filter(Boolean);
}

function tableRow({ algorithm, standing, differences, summary, reason }: AlgorithmRow): string {
  const { passed, failed, knownFailures, unsupported } = summary;
  const declared = differences.length > 0 ? ` (${inline(differenceGist(differences))})` : "";
  const { symbol, word } = STANDINGS[standing];
  const verdict = `${symbol} ${word}${declared}${reason ? `: ${inline(reason)}` : ""}`;
  return `| ${[algorithm, verdict, passed, failed, knownFailures, unsupported].join(" | ")} |`;
}

export function markdown(report: Report): string {
  const rows = rowsOf(report);
  const checked = rows.filter(({ standing }) => standing !== "unsupported");
  const unchecked = namesOf(rows.filter((row) => !checked.includes(row)));
  const table = [
    "| algorithm | verdict | passed | failed | known failures | unsupported |",
    "| --- | --- | --: | --: | --: | --: |",
    ...byFamily(checked, ({ algorithm }) => algorithm).flatMap(([family, some], _, all) => [
      ...(all.length > 1 ? [`| **${family}** | | | | | |`] : []),
      ...some.map(tableRow),
    ]),
  ];
  const findings = findingsOf(report.results.filter(({ status }) => status === "failed"));
  const sections = [
    `## seqspec: ${inline(titleOf(report))}`,
    `**${verdictWord(report)}**: ${totalsLine(report.summary)} (${settingsLine(report)}).`,
    ...notesOf(report).map(inline),
    ...findings.flatMap((finding) => [
      `### ${inline(findingTitle(finding))}`,
      preformatted(findingDetails(finding, true)),
    ]),
    ...(report.baseline ? staleSection(report.baseline) : []),
    ...(findings.length > 0 ? ["### Algorithms"] : []),
    table.join("\n"),
    ...(unchecked ? [`Unsupported: ${unchecked}.`] : []),
    ...differencesSection(report),
    ...realRangesSection(report),
    ...coverageSection(report),
  ];
  return `${sections.join("\n\n")}\n`;
}
