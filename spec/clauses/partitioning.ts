import { elementsOf, lengthOf, type Call } from "../call";
import { broken, HOLDS, type ClauseDraft, type Source } from "../clause";
import { arranges } from "./arrangement";
import { predicateCalls } from "./cost";
import { returns } from "./results";
import { testOf } from "../predicates";
import { showList } from "../show";

export function passingCount(call: Call): number {
  return elementsOf(call).filter(testOf(call)).length;
}

export function grouped(): ClauseDraft {
  return arranges(
    "grouped",
    "Elements that pass come before elements that fail",
    (values, call) => {
      const test = testOf(call);
      const stray = values.findIndex((value, at) => at > 0 && test(value) && !test(values[at - 1]));
      if (stray < 0) return HOLDS;
      return broken(
        "no element that passes after one that fails",
        `${showList(values, stray)}, with one at position ${stray}`,
      );
    },
    (call) => ![0, lengthOf(call)].includes(passingCount(call)),
  );
}

export function partitionPoint(): ClauseDraft {
  return returns("position", "The result is the first element that fails", passingCount);
}

export function testsEachOnce(source?: Source): ClauseDraft {
  return predicateCalls({
    rule: "The test is called exactly N times",
    source,
    formula: "N",
    bound: lengthOf,
    exact: true,
  });
}
