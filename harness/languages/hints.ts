/** Advice on an adapter's options, in the words of its own kit. */
import type { Algorithm } from "../../spec/algorithm";
import { hasNegativeZero, hasStrings, isVirtual, type Call } from "../../spec/call";
import type { Clause } from "../../spec/clause";
import { algorithmNamed, findClause } from "../../spec/index";
import type { Capabilities } from "../call/capabilities";
import { needsSuiting, unmetNeed } from "../call/declarations";
import type { Description } from "../call/description";
import type { Setting } from "../call/setting";
import { hasFractions } from "../call/obstacles";
import type { Kit } from "./kit";
import { canHonour, kitNamed, spelling } from "./kits";

/** What a hint needs to know of a finding. */
export interface Symptoms {
  readonly algorithm: string;
  /** The overload's, as in its results. */
  readonly label?: string;
  /** The id of the clause that was broken. */
  readonly clause?: string;
  /** Each failing call that is known. A hint that keeps calls away must keep all of these away. */
  readonly calls: readonly Call[];
  /** What happened, as a counterexample says it. */
  readonly actual: string;
}

interface Case extends Pick<Symptoms, "calls" | "actual"> {
  readonly kit: Kit;
  readonly can: Capabilities;
  readonly algorithm: Algorithm;
  readonly clause?: Clause;
}

/** A setting, and when it is the right thing to set. */
type Advice = readonly [condition: string, option: Setting["option"], value: Setting["value"]];

/** The promises of the severity `wrong` that a library may well choose not to make. */
const CHOICES = ["stable", "ties", "exception"];

const always = ({ calls }: Case, test: (call: Call) => boolean): boolean =>
  calls.length > 0 && calls.every(test);

function onArguments(found: Case): Advice | undefined {
  const { kit, can, algorithm, actual } = found;
  if (!can.real && kit.complaints?.range?.test(actual))
    return ["takes only the language's own containers", "realOnly", true];
  if (!algorithm.predicates || can.forms.length < 2) return undefined;
  if (kit.complaints?.element?.test(actual) && always(found, (call) => !!call.predicate))
    return ["takes no predicate", "forms", ["default"]];
  if (kit.complaints?.noFunction?.test(actual) && always(found, (call) => !call.predicate))
    return ["needs a predicate", "forms", ["predicate"]];
  return undefined;
}

function onPreconditions(found: Case): Advice | undefined {
  const { can, algorithm, calls } = found;
  for (const need of needsSuiting(algorithm)) {
    const wordsFor = (call: Call): string | undefined =>
      unmetNeed({ ...can, needs: [need] }, algorithm, call);
    if (always(found, (call) => wordsFor(call) !== undefined))
      return [`documents that it needs ${wordsFor(calls[0])}`, "needs", [...can.needs, need]];
  }
  return undefined;
}

function onValues(found: Case): Advice | undefined {
  // A wrong answer on values that it took is a fault, whatever they are.
  if (found.clause?.name !== "completes" || !/^it (threw|raised|panicked)/.test(found.actual)) {
    const isOnZeros = always(found, hasNegativeZero);
    return isOnZeros ? ["documents that -0 may become 0", "signedZeros", false] : undefined;
  }
  if (always(found, hasStrings)) return ["takes numbers alone", "strings", false];
  if (always(found, hasFractions)) return ["takes whole numbers alone", "fractions", false];
  if (always(found, ({ buffers }) => isVirtual(buffers[0]) && buffers[0].length >= 2 ** 31))
    return ["is not meant for billions of elements", "huge", false];
  return undefined;
}

function onPromises({ can, algorithm, clause }: Case): Advice | undefined {
  if (!clause || clause.main || clause.id in can.differs) return undefined;
  if (clause.name === "ties" && algorithm.tied) {
    if (can.ties) return undefined;
    return ["documents that it returns the last of equal extremes", "ties", "last"];
  }
  if (!CHOICES.includes(clause.name) && !["slow", "strict"].includes(clause.severity))
    return undefined;
  return ["documents another choice", "differs", { [clause.name]: "the reason" }];
}

function overloadOf(
  { algorithms }: Description,
  algorithm: string,
  label: string | undefined,
): Capabilities | undefined {
  return algorithms[algorithm]?.find((can) => can.label === label);
}

/** The option that would settle a finding, if the library is as it says, in one sentence. */
export function hintFor(description: Description, symptoms: Symptoms): string | undefined {
  const can = overloadOf(description, symptoms.algorithm, symptoms.label);
  if (!can) return undefined;
  const found: Case = {
    ...symptoms,
    kit: kitNamed(description.kit),
    can,
    algorithm: algorithmNamed(symptoms.algorithm),
    clause: findClause(symptoms.clause ?? ""),
  };
  for (const adviser of [onArguments, onPreconditions, onValues, onPromises]) {
    const advice = adviser(found);
    if (!advice) continue;
    const [condition, option, value] = advice;
    const words = spelling(description.kit, { option, value });
    if (words !== undefined) return `If the library ${condition}, bind it with ${words}`;
  }
  return undefined;
}

/** The setting that would let an overload take more calls, unless its kit could not honour that. */
export function unlockFor(
  description: Description,
  algorithm: string,
  label: string | undefined,
  setting: Setting,
): string | undefined {
  const can = overloadOf(description, algorithm, label);
  const isPossible = can && canHonour(kitNamed(description.kit), can, setting.option);
  return isPossible ? spelling(description.kit, setting) : undefined;
}
