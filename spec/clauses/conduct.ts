import type { AlgorithmDraft } from "../algorithm";
import type { Call } from "../call";
import {
  broken,
  HOLDS,
  MOOT,
  severityOf,
  type Breach,
  type Clause,
  type ClauseDraft,
  type Source,
} from "../clause";
import type { Observation } from "../observation";
import { iso } from "../sources";
import { readOnlyPartsIntact } from "./safety";

/** Boost.Algorithm's pages speak of exceptions and of state. For the rest, the standard does. */
function statedOr(source: Source, section: string): Source {
  return source.title.startsWith("Boost.Algorithm") ? source : iso(section);
}

/** Only an algorithm that writes nothing can promise that an exception changes nothing. */
export function passesExceptions({ ranges, source, predicates }: AlgorithmDraft): ClauseDraft {
  const readOnly = ranges.every((role) => role.access === "read");
  return {
    name: "exception",
    rule: `An exception from ${predicates ? "the predicate" : "the comparison"} reaches the caller${readOnly ? ", with nothing changed" : ""}`,
    source: statedOr(source, "res.on.functions"),
    scope: "named",
    judgesAnyEnding: true,
    check: (call, seen) => {
      if (seen.exception === undefined) return MOOT;
      if (seen.exception === "lost") {
        const instead = seen.failure?.message ?? "it was swallowed, and the call returned";
        return broken("the predicate's own exception", instead);
      }
      const violation = seen.violations?.[0];
      if (violation) return broken("no illegal access on the way out", violation.message, "unsafe");
      return readOnly ? readOnlyPartsIntact(call, seen) : HOLDS;
    },
  };
}

function outcome({ result, after, failure }: Observation): string {
  return JSON.stringify([result, after, failure?.kind]);
}

/** Finds the first clause on results or safety that a call breaks. */
export function essentialsOf(
  clauses: readonly Clause[],
): (call: Call, seen: Observation) => Breach | undefined {
  const essentials = clauses.filter(
    ({ cost, traces, overall, unpromised, severity }) =>
      !(cost ?? overall ?? unpromised) && !(traces && severity === "strict"),
  );
  return (call, seen) => {
    for (const clause of essentials) {
      const verdict = clause.check(call, seen);
      if (verdict.status === "broken" && !call.convention?.waived?.includes(clause.id))
        return { ...verdict, severity: severityOf(clause, verdict) };
    }
    return undefined;
  };
}

/** Judges repeated and nested calls by the algorithm's other clauses. */
export function stateless({ source }: AlgorithmDraft, others: readonly Clause[]): ClauseDraft {
  const breachOf = essentialsOf(others);
  const blame = (when: string, { expected, actual, severity }: Breach): Breach =>
    broken(expected, `${actual} (${when})`, severity);

  return {
    name: "stateless",
    rule: "A call is not affected by earlier or nested calls",
    source: statedOr(source, "structure.specifications"),
    scope: "named",
    judgesAnyEnding: true,
    check: (call, seen) => {
      const { again } = seen;
      if (again === undefined) return MOOT;
      const [first, second] = [
        breachOf(call, { ...seen, again: undefined }),
        breachOf(call, again),
      ];
      if (first) {
        // Being wrong in the same way twice is another clause's fault.
        if (second && outcome(seen) === outcome(again)) return MOOT;
        return blame("the same call went differently the next time", first);
      }
      if (second) return blame(call.nested ? "with a nested call" : "when repeated", second);
      if (!call.nested) return HOLDS;
      if (!again.nested || !seen.nested || breachOf(call.nested, seen.nested)) return MOOT;
      const inner = breachOf(call.nested, again.nested);
      return inner ? blame("in the nested call", inner) : HOLDS;
    },
  };
}
