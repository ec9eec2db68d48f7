/** A standard run that stops at its first failure, and does not shrink it. */
import { callsOf, specimen } from "../../../dist/harness/generate/calls.js";
import { replaysOf } from "../../../dist/harness/generate/adversarial.js";
import { variantsOf } from "../../../dist/harness/generate/variants.js";
import { obstacleToKind } from "../../../dist/harness/call/obstacles.js";
import { CallCounter } from "../../../dist/harness/judge/call_counts.js";
import { Observer } from "../../../dist/harness/judge/observer.js";
import { Sieve } from "../../../dist/harness/judge/sieve.js";
import { batchesOf, Sweep } from "../../../dist/harness/judge/sweep.js";
import { Tally } from "../../../dist/harness/judge/tally.js";
import { algorithmNamed } from "../../../dist/spec/index.js";
import { refusal } from "../../../dist/spec/validity.js";
import { candidateOf, scenarios } from "../../support/judge.mjs";

export const scenariosOf = (algorithm) =>
  scenarios.filter(({ plan, checks }) => plan.algorithm === algorithm && checks.length > 0);

/** The clauses that the first failing call of a scenario breaks, if a call fails. */
export async function firstFault(entry, { plan, checks }, patience = 10_000) {
  const algorithm = algorithmNamed(plan.algorithm);
  const job = { plan, checks, overload: 0, depth: "standard", seed: 1, patience };
  const observer = new Observer(candidateOf(plan.algorithm, entry), algorithm, job);
  const variants = variantsOf(algorithm, plan).filter(
    (variant) => !obstacleToKind(observer.can, algorithm, specimen(algorithm, plan, variant)),
  );
  if (variants.length === 0) return [];
  const tallies = checks.map((check) => new Tally(algorithm, plan, check, observer.can));
  const untilOneFails = {
    isOpen: true,
    add(call, seen) {
      for (const tally of tallies) tally.add(call, seen);
      this.isOpen = !tallies.some(({ faults }) => faults.length > 0);
    },
  };
  const isWanted = (call) => !refusal(algorithm, call) && !observer.obstacleTo(call);
  const replays = (call) => replaysOf(algorithm, call).filter(isWanted);
  const [sieve, counter] = [new Sieve(algorithm), new CallCounter(algorithm)];
  const sweep = new Sweep(observer, [untilOneFails], sieve, counter, replays);
  await sweep.run(batchesOf(callsOf(algorithm, plan, variants, job), isWanted));
  if (untilOneFails.isOpen) for (const tally of tallies) tally.close();
  return tallies.flatMap(({ faults, clause }) =>
    faults.map(({ cause }) => (cause ?? clause)?.id ?? ""),
  );
}
