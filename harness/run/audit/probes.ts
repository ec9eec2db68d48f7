import type { Capabilities } from "../../call/capabilities";
import { obstacle, obstacleToKind } from "../../call/obstacles";
import { callsOf, specimen } from "../../generate/calls";
import { variantsOf } from "../../generate/variants";
import { DEFAULT_SEED, type Plan } from "../../plan/plan";
import type { Algorithm } from "../../../spec/algorithm";
import { weightOf, type Call } from "../../../spec/call";
import { refusal } from "../../../spec/validity";

/** How many elements to generate for one scenario. Small calls show a mistake as well as any. */
const ALLOWANCE = 2500;
const MOST_CALLS = 24;

/** A few of a scenario's calls that the overload can take, spread over the first that it makes. */
export function probesOf(algorithm: Algorithm, plan: Plan, can: Capabilities): Call[] {
  const { real, weakest = "random-access" } = can;
  const variants = variantsOf(algorithm, plan, real && weakest).filter(
    (variant) => !obstacleToKind(can, algorithm, specimen(algorithm, plan, variant)),
  );
  if (variants.length === 0 || (can.error ?? real?.error) !== undefined) return [];
  const calls: Call[] = [];
  let weight = 0;
  for (const call of callsOf(algorithm, plan, variants, {
    depth: "quick",
    seed: DEFAULT_SEED,
    real,
  })) {
    if ((weight += weightOf(call)) > ALLOWANCE) break;
    if (!refusal(algorithm, call) && !obstacle(can, algorithm, call)) calls.push(call);
  }
  const stride = Math.ceil(calls.length / MOST_CALLS);
  return calls.filter((_, at) => (calls.length - 1 - at) % stride === 0);
}
