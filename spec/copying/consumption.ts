import { lengthOf, type Call } from "../call";
import { broken, HOLDS, MOOT, unobserved, type ClauseDraft } from "../clause";
import { plural } from "../show";

/** What a single-pass source still holds is the caller's to read. */
export function consumesAtMost(rule: string, limit: (call: Call) => number): ClauseDraft {
  return {
    name: "single_pass",
    severity: "strict",
    rule,
    scope: "weak-iterators",
    check: (call, seen) => {
      if (call.ranges[0].category !== "input") return MOOT;
      const [consumed, most] = [seen.consumed?.[0] ?? undefined, limit(call)];
      if (consumed === undefined)
        return unobserved("the adapter does not report how far an input was read");
      if (most === lengthOf(call)) return MOOT;
      return consumed <= most
        ? HOLDS
        : broken(`the source moved on ${plural(most, "time")} at most`, plural(consumed, "time"));
    },
  };
}
