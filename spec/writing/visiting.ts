import type { AlgorithmDraft } from "../algorithm";
import { firstIdOf, lengthOf } from "../call";
import { broken, HOLDS, unobserved, type ClauseDraft } from "../clause";
import { predicateCalls } from "../clauses/cost";
import { singlePass } from "../clauses/values";
import { defineAlgorithm } from "../define";
import { asGiven } from "../inputs";
import { tabulate } from "../sequences";
import { showDifference } from "../show";
import { reads } from "../signatures";
import { boostRange, iso } from "../sources";
import { counted, stretchOf } from "./stretch";

const visited: ClauseDraft = {
  name: "visited",
  rule: "The visitor gets each element, front to back",
  traces: () => ["compared"],
  atStake: (call) => lengthOf(call) > 1,
  check: (call, { compared }) => {
    if (compared === undefined) return unobserved("what the visitor is given cannot be seen here");
    const [firstId, length] = [firstIdOf(call), stretchOf(call)];
    if (compared.length === length && compared.every((id, at) => id === firstId + at)) return HOLDS;
    const [expected, actual] = showDifference(
      tabulate(length, (at) => at),
      compared.map((id) => id - firstId),
    );
    return broken(`visits to the positions ${expected}`, actual);
  },
};

const restUnread: ClauseDraft = {
  name: "rest_unread",
  severity: "unsafe",
  rule: "Nothing past the count is read",
  traces: () => ["read"],
  atStake: (call) => stretchOf(call) < lengthOf(call),
  check: (call, { read }) => {
    if (read === undefined) return unobserved("the adapter does not report which places are read");
    const [firstId, count] = [firstIdOf(call), stretchOf(call)];
    const stray = read.find((id) => id >= firstId + count);
    return stray === undefined
      ? HOLDS
      : broken(`no read from position ${count} on`, `a read at position ${stray - firstId}`);
  },
};

const forEach: AlgorithmDraft = {
  name: "for_each",
  family: "writing",
  source: iso("alg.foreach"),
  ranges: [reads("range", "input")],
  predicates: { kind: "visit", names: ["note"] },
  result: "ignored",
  derive: asGiven,
  trials: { typical: { ranges: [[3, 1, 4, 1]] } },
  clauses: [
    visited,
    predicateCalls({
      rule: "The visitor is called exactly N times",
      formula: "N",
      bound: stretchOf,
      exact: true,
    }),
  ],
};

export default [
  defineAlgorithm({
    ...forEach,
    clauses: [...forEach.clauses, singlePass("Visiting", boostRange("for_each", "non_mutating"))],
  }),
  defineAlgorithm({
    ...counted(forEach, [restUnread, singlePass("Visiting", undefined, stretchOf)]),
    extras: ["projections"],
  }),
];
