import { broken, MOOT, type ClauseDraft } from "../clause";
import { overflowedStack } from "../observation";
import { permutation } from "./arrangement";

/** The standard leaves such calls undefined, so that they are made only where this is claimed. */
export function survivesDisorder(): ClauseDraft {
  const keepsElements = permutation();
  return {
    name: "robust",
    rule: "With a bad order, the call ends, stays in bounds and loses no element",
    source: {
      origin: "claimed",
      title: "The option robust, after ECMAScript's SortIndexedProperties",
      url: "https://tc39.es/ecma262/#sec-sortindexedproperties",
    },
    scope: "named",
    judgesAnyEnding: true,
    atStake: keepsElements.atStake,
    check: (call, seen) => {
      if (!call.disorder) return MOOT;
      const violation = seen.violations?.[0];
      if (violation) return broken("no access outside the range", violation.message, "unsafe");
      if (seen.strayIterator) return broken("no iterator outside the range", seen.strayIterator);
      // To notice a bad order and say so is to survive it. To recurse without end is not.
      const { kind = "threw", message = "" } = seen.failure ?? {};
      if (kind !== "threw" || overflowedStack(seen))
        return broken("a return or an exception", message);
      return keepsElements.check(call, seen);
    },
  };
}
