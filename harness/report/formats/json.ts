import { hasNegativeZero, weightOf } from "../../../spec/call";
import { printableJson } from "../../../support/text";
import type { Counterexample } from "../../judge/job";
import type { Report } from "../report";

const HEAVIEST_CALL = 64;

/** JSON has no -0, and a long call would be written out once for each result that it fails. */
function withSmallCall(counterexample: Counterexample): Counterexample {
  const { call } = counterexample;
  const isKept = call && weightOf(call) <= HEAVIEST_CALL && !hasNegativeZero(call);
  return isKept ? counterexample : { ...counterexample, call: undefined };
}

export function json(report: Report): string {
  const results = report.results.map((result) => {
    const { counterexample, others } = result;
    if (!counterexample) return result;
    return {
      ...result,
      counterexample: withSmallCall(counterexample),
      others: others?.map(withSmallCall),
    };
  });
  return printableJson({ ...report, results });
}
