import { isCutShort, type Report, type Result, type Summary } from "../report";
import type { AlgorithmRow } from "../standing";
import { counted, groupBy, grouped } from "../../../support/text";

type Tally = [text: string, count: number];

function commonestFirst(texts: readonly string[]): Tally[] {
  return [...groupBy(texts, (text) => text)]
    .map(([text, some]): Tally => [text, some.length])
    .sort((a, b) => b[1] - a[1]);
}

/** The kinds of unsupported results, such as "40 not offered, 2 that seqspec could not judge". */
export function gapsOf({ notOffered = 0, declared = 0, notJudged = 0 }: Summary): string {
  const kinds: Tally[] = [
    ["not offered", notOffered],
    ["declared to differ", declared],
    ["that seqspec could not judge", notJudged],
  ];
  return kinds.flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}` : [])).join(", ");
}

/** Why results are unsupported, leaving out what is declared, or not offered at all. */
export function unsupportedReasons(results: readonly Result[]): Tally[] {
  return commonestFirst(
    results.flatMap(({ status, gap, message = "", algorithm }) =>
      status !== "unsupported" || gap === "declared" || message.endsWith(`offer ${algorithm}`)
        ? []
        : message,
    ),
  );
}

export function unlockLine(results: readonly Result[]): string | undefined {
  const [best] = commonestFirst(results.flatMap(({ unlock }) => unlock ?? []));
  return (
    best &&
    `The option that would unlock the most, if the library allows it, is ${best[0]} (${counted(best[1], "result")}).`
  );
}

/** All that was not checked, in one line. */
export function uncheckedLine(
  { results, bailed, library }: Report,
  rows: readonly AlgorithmRow[],
): string | undefined {
  const absent = rows.filter(({ standing }) => standing === "unsupported");
  const names = new Set(absent.map(({ algorithm }) => algorithm));
  const others = results.filter(
    ({ status, algorithm }) => status === "unsupported" && !names.has(algorithm),
  );
  if (bailed || absent.length + others.length === 0) return undefined;
  const [best] = commonestFirst(others.flatMap(({ unlock }) => unlock ?? []));
  const parts = [
    absent.length > 3 ? counted(absent.length, "algorithm") : [...names],
    others.length > 0 ? counted(others.length, absent.length > 0 ? "other result" : "result") : [],
  ].flat();
  // With --library there is no adapter to take an option.
  const advice = best && !library ? ` (${best[0]} would add ${best[1]})` : "";
  return `Not checked: ${parts.join(", ")}${advice}. --verbose says why.`;
}

export function unjudgedLine(
  results: readonly Result[],
  { unjudgedCalls = 0 }: Summary,
): string | undefined {
  const affected = results.filter(isCutShort);
  if (affected.length === 0) return undefined;
  const calls = unjudgedCalls > 0 ? `${counted(unjudgedCalls, "call")}, in ` : "all or part of ";
  const unrun = affected.filter(({ unjudged }) => !unjudged).length;
  const rest = unjudgedCalls > 0 && unrun > 0 ? `, and all or part of ${grouped(unrun)} more` : "";
  const counts = counted(affected.length - (rest ? unrun : 0), "result");
  const names = [...new Set(affected.map(({ algorithm }) => algorithm))];
  const algorithms = names.length > 12 ? counted(names.length, "algorithm") : names.join(", ");
  return `Left unjudged, because calls did not end normally: ${calls}${counts}${rest} (${algorithms}).`;
}
