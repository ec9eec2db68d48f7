import { findClause } from "../../../spec/index";
import { mergeCoverage, type FileCoverage } from "../../coverage/lines";
import { settingsLine } from "../formats/overview";
import { overloadId, slug } from "../../plan/ids";
import {
  summarise,
  titleOf,
  type Claim,
  type CostSeries,
  type Difference,
  type RealRanges,
  type Report,
  type Result,
  type Status,
  type Summary,
} from "../report";
import { mergeCosts } from "../results";
import { groupBy } from "../../../support/text";
import { mergeRealRanges } from "../real_ranges";
import { rowsOfRuns, type AlgorithmRow } from "../standing";
import { isOf, type KnownFault } from "./known_faults";

/** All that the reports say of one version of one library. */
export interface Implementation {
  readonly name: string;
  readonly title: string;
  /** As a reader calls it. */
  readonly language: string;
  /** Safe as a file name and as an anchor, and unique in the site. */
  readonly slug: string;
  readonly runs: readonly string[];
  readonly missingShards: readonly string[];
  readonly summary: Summary;
  readonly results: readonly Result[];
  readonly byAlgorithm: ReadonlyMap<string, readonly Result[]>;
  /** The verdict on each algorithm that has results. */
  readonly rows: ReadonlyMap<string, AlgorithmRow>;
  readonly realRanges?: RealRanges;
  /** The faults of this library that have been written up. */
  readonly faults: readonly KnownFault[];
  readonly costs: readonly CostSeries[];
  readonly differences: readonly Difference[];
  readonly coverage: readonly FileCoverage[];
  /** How many entries of its baseline are out of date. */
  readonly stale: number;
}

/** Where two reports have one result, the later of these stands. */
const PRECEDENCE: Status[] = ["unsupported", "passed", "known-failure", "failed"];
const MOST_SHARDS = 1000;
const LANGUAGES = new Map(
  Object.entries({
    js: "JavaScript",
    ts: "JavaScript",
    cpp: "C++",
    python: "Python",
    rust: "Rust",
    java: "Java",
    go: "Go",
  }),
);

function missingShards(reports: readonly Report[]): string[] {
  const present = new Set(
    reports.map(({ shard = "1/1" }) => shard.split("/").map(Number).join("/")),
  );
  const counts = new Set([...present].map((shard) => Number(shard.split("/")[1])));
  const gaps = [...counts].map((count) =>
    Array.from(
      { length: Math.min(count, MOST_SHARDS) },
      (_, index) => `${index + 1}/${count}`,
    ).filter((shard) => !present.has(shard)),
  );
  return gaps.some(({ length }) => length === 0) ? [] : gaps.flat();
}

/** A report that has all of an overload's scenarios makes up for one that was filtered. */
function mergedClaims(reports: readonly Report[]): Claim[] | undefined {
  if (reports.some(({ claims }) => !claims)) return undefined;
  const all = reports.flatMap(({ claims = [] }) => claims).filter(({ planned }) => planned > 0);
  const isFiltered = ({ shortfall }: Claim): boolean => shortfall?.kind === "filters";
  return [...groupBy(all, ({ algorithm, label }) => overloadId(algorithm, label)).values()].flatMap(
    (same) => (same.every(isFiltered) ? same : same.filter((claim) => !isFiltered(claim))),
  );
}

function merge(
  reports: readonly Report[],
  stem: string,
  faults: readonly KnownFault[],
): Implementation {
  const byId = new Map<string, Result>();
  let calls = 0;
  for (const report of reports) {
    const before = byId.size;
    for (const result of report.results) {
      const rival = byId.get(result.id);
      if (!rival || PRECEDENCE.indexOf(result.status) > PRECEDENCE.indexOf(rival.status))
        byId.set(result.id, result);
    }
    if (byId.size > before) calls += report.summary.calls;
  }
  const results = [...byId.values()];
  const declared = reports.flatMap(({ differences = [] }) => differences);
  const stale = reports.flatMap(({ baseline }) => baseline?.stale ?? []);
  const [
    {
      implementation: { name },
      language = "",
    },
  ] = reports;
  const differences = [...groupBy(declared, (each) => JSON.stringify(each)).values()].map(
    ([one]) => one,
  );
  const absent = missingShards(reports);
  const missing =
    absent.length > 0 ? `no report was given for shard ${absent.join(", ")}` : undefined;
  const rows = rowsOfRuns({ results, differences, claims: mergedClaims(reports), missing });
  return {
    name,
    title: titleOf(reports[0]),
    language: LANGUAGES.get(language) ?? "other",
    slug: stem,
    runs: [
      ...new Set(reports.map((report) => settingsLine({ ...report, shard: undefined }))),
    ].filter(Boolean),
    missingShards: absent,
    summary: summarise(results, calls),
    results,
    byAlgorithm: groupBy(results, ({ algorithm }) => algorithm),
    rows: new Map(rows.map((row) => [row.algorithm, row])),
    realRanges: mergeRealRanges(reports.flatMap(({ realRanges }) => realRanges ?? [])),
    faults: faults.filter((fault) => isOf(fault, name)),
    costs: mergeCosts(reports.flatMap(({ costs = [] }) => costs)),
    differences,
    coverage: mergeCoverage(reports.flatMap(({ coverage = [] }) => coverage)),
    stale: new Set(stale.map(({ id }) => id)).size,
  };
}

/** Merges the reports that have one name and version, as the shards of a run do. */
export function implementationsOf(
  reports: readonly Report[],
  faults: readonly KnownFault[],
): Implementation[] {
  const taken = new Set<string>();
  return [
    ...groupBy(reports, ({ implementation: { name, version } }) =>
      JSON.stringify([name, version]),
    ).values(),
  ].map((some) => {
    const stem =
      slug(some[0].implementation.name.replaceAll("++", "xx")).slice(0, 60) || "implementation";
    let name = stem;
    for (let turn = 2; taken.has(name); turn++) name = `${stem}-${turn}`;
    taken.add(name);
    return merge(some, name, faults);
  });
}

/** How many of the specification's clauses have a verdict. */
export function judgedClauses(results: readonly Result[]): number {
  const checked = results.filter(({ status }) => status !== "unsupported");
  return new Set(checked.map(({ clause }) => clause).filter(findClause)).size;
}
