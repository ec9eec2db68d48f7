import type { Algorithm } from "../algorithm";
import { elementsOf, lengthOf, type Call } from "../call";
import { returns } from "../clauses/results";
import { leavesTheRest, linearPass, stopsEarly, type Scan } from "../clauses/scanning";
import { defineAlgorithm } from "../define";
import { matcherOf, nthMatch, onceEach, signatureOf, withMatches } from "../finding/criterion";
import type { Criterion } from "../finding/criterion";
import { boostPage, iso } from "../sources";

/** Each looks for witnesses: elements that fail for `all`, and that pass for the others. */
interface Quantifier {
  readonly word: "all" | "any" | "none" | "one";
  readonly subject: string;
  /** So many witnesses settle the answer. */
  readonly enough: 1 | 2;
  /** The answer is true with this many, counted no further than `enough`. */
  readonly trueWith: 0 | 1;
}

const QUANTIFIERS: readonly Quantifier[] = [
  { word: "all", subject: "every element", enough: 1, trueWith: 0 },
  { word: "any", subject: "some element", enough: 1, trueWith: 1 },
  { word: "none", subject: "no element", enough: 1, trueWith: 0 },
  { word: "one", subject: "exactly one element", enough: 2, trueWith: 1 },
];

function scanOf({ enough, trueWith }: Quantifier, criterion: Criterion): Scan {
  const has = (call: Call, witnesses: number): boolean =>
    witnesses === 0 || nthMatch(criterion, call, witnesses) < lengthOf(call);
  return {
    answer: (call) => has(call, trueWith) && (trueWith === enough || !has(call, enough)),
    stop: (call) => nthMatch(criterion, call, enough),
    settles: (call) => {
      const [values, isWitness] = [elementsOf(call), matcherOf(criterion, call)];
      let witnesses = 0;
      return (position) => isWitness(values[position]) && ++witnesses === enough;
    },
  };
}

function quantified(quantifier: Quantifier, by: Criterion["by"]): Algorithm {
  const { word, subject, enough, trueWith } = quantifier;
  const criterion = { by, wanted: word !== "all" };
  const [page, scan] = [boostPage(`${word}_of`), scanOf(quantifier, criterion)];
  const isStandard = by === "test" && word !== "one";
  const [passes, fails] =
    by === "test"
      ? ["passes the test", "fails the test"]
      : ["equals the value", "differs from the value"];
  const witness = `${enough === 1 ? "an" : "a second"} element that ${word === "all" ? fails : passes}`;
  return defineAlgorithm({
    name: by === "test" ? `${word}_of` : `${word}_of_equal`,
    family: "asking",
    source: isStandard ? iso(`alg.${word}.of`) : page,
    ...signatureOf(criterion, !isStandard),
    comparisonMayThrow: by === "value",
    result: "boolean",
    derive: withMatches(criterion, enough === 1 ? "one" : "one or two"),
    trials: {
      typical: {
        ranges: [word === "all" ? [1, 1, 2, 1] : [2, 1, 4, 1, 6]],
        value: by === "value" ? 1 : undefined,
      },
      seams: ["distinct"],
    },
    clauses: [
      returns("result", `The result is whether ${subject} ${passes}`, scan.answer),
      returns(
        "empty",
        `An empty range gives ${trueWith === 0}`,
        (call) => (lengthOf(call) === 0 ? trueWith === 0 : undefined),
        { scope: "named" },
      ),
      stopsEarly(`Nothing is examined after ${witness}`, scan, page),
      leavesTheRest(`A single-pass input is not read past ${witness}`, scan, page),
      onceEach(criterion),
      linearPass(
        "The answer takes linear work",
        page,
        by === "value" ? (call) => scan.stop(call) + 1 : undefined,
      ),
    ],
  });
}

export default (["test", "value"] as const).flatMap((by) =>
  QUANTIFIERS.map((quantifier) => quantified(quantifier, by)),
);
