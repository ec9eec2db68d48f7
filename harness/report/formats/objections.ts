import { overloadId } from "../../plan/ids";
import { checksNothing, unjudgedClaims, type Report } from "../report";

/** A reason for which a run is not green, though no result has failed. */
export interface Objection {
  readonly subject: "baseline" | "run";
  readonly name: string;
  readonly message: string;
}

/** A format that knows only test cases shows each of these as one that failed. */
export function objectionsOf(report: Report): Objection[] {
  const stale = (report.baseline?.stale ?? []).map(({ id, line, reason }): Objection => ({
    subject: "baseline",
    name: id,
    message: `The entry on line ${line} is stale: ${reason}`,
  }));
  if (checksNothing(report)) {
    const message = `Nothing was checked: ${report.results[0]?.message ?? "the selection is empty"}.`;
    return [{ subject: "run", name: "something is checked", message }, ...stale];
  }
  const unjudged = unjudgedClaims(report).map(({ algorithm, label, shortfall }): Objection => ({
    subject: "run",
    name: `${overloadId(algorithm, label)} is judged`,
    message: `No verdict on ${overloadId(algorithm, label)}: ${shortfall?.reason}.`,
  }));
  return [...unjudged, ...stale];
}
