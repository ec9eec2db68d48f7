import type { Candidate } from "../call/candidate";
import { obstacleToKind, type Obstacle } from "../call/obstacles";
import type { Call } from "../../spec/call";
import { isOverall } from "../../spec/clause";
import { algorithmNamed } from "../../spec/index";
import { refusal } from "../../spec/validity";
import { replaysOf } from "../generate/adversarial";
import { callsOf, specimen } from "../generate/calls";
import { randomStream } from "../generate/random";
import { variantsOf } from "../generate/variants";
import { counted, grouped } from "../../support/text";
import { CallCounter, type CallCounts } from "./call_counts";
import { mergedPoints } from "./costs";
import { examine, type Examiner } from "./examination";
import { isMerelySlow } from "./growth";
import { GuidedSearch, type Guide } from "./guided";
import {
  obstructed,
  uncompiled,
  unjudged,
  type Counterexample,
  type Job,
  type JobResult,
  type Outcome,
} from "./job";
import { Observer } from "./observer";
import { Sieve } from "./sieve";
import { batchesOf, Sweep } from "./sweep";
import { Tally } from "./tally";
import { distinctWays } from "./ways";

/** What was left out, for the reader of a result. */
function shortfallOf({ judged, stopped, skipped, isMerelySlow }: CallCounts): string {
  const all = counted(judged + stopped + skipped, "call");
  const ending = isMerelySlow === undefined ? "did not end normally" : "took too long to wait for";
  const more = skipped > 0 ? `, and seqspec skipped ${grouped(skipped)} more to save time` : "";
  return `${grouped(stopped + skipped)} of ${all} were left unjudged: ${grouped(stopped)} ${ending}${more}`;
}

/** A short input shows only a missed constant. The longer ones have shown that it is more. */
function asWrongOrder(counterexample: Counterexample): Counterexample {
  if (counterexample.severity !== "strict") return counterexample;
  const actual = `${counterexample.actual}, and on longer inputs it grows faster than the bound`;
  return { ...counterexample, severity: "slow", actual };
}

async function conclude(
  tally: Tally,
  earlier: Outcome | undefined,
  counts: CallCounts,
  lacking: Obstacle | undefined,
  examiner: Examiner,
): Promise<Outcome> {
  if (counts.skipped === 0) tally.close();
  const outcome = tally.outcome(lacking);
  const cost = mergedPoints([earlier?.cost, outcome.cost]);
  const faults = [earlier?.counterexample ?? [], earlier?.others ?? []]
    .flat()
    .map((counterexample) => ({ counterexample, expectation: earlier?.expectation }));
  for (const fault of tally.faults) {
    const counterexample = await examine(fault, tally, examiner);
    faults.push({ counterexample, expectation: fault.expectation });
  }
  if (faults.length > 0) {
    const [first, ...rest] = distinctWays(faults, ({ counterexample }) => counterexample);
    if (tally.hasWrongOrder) first.counterexample = asWrongOrder(first.counterexample);
    const others = rest.length > 0 ? rest.map((each) => each.counterexample) : undefined;
    return { status: "failed", ...first, others, cost };
  }
  const unjudged = counts.stopped + counts.skipped;
  if (unjudged === 0 || outcome.gap === "declared") return { ...outcome, cost };
  return { status: "unsupported", reason: shortfallOf(counts), incomplete: true, unjudged, cost };
}

/** Makes the calls of a scenario or of a part of it, judges them, and shrinks what fails. */
export async function runJob(candidate: Candidate, job: Job, guide?: Guide): Promise<JobResult> {
  const { plan, earlier } = job;
  const algorithm = algorithmNamed(plan.algorithm);
  const observer = new Observer(candidate, algorithm, job);
  const { real, weakest } = observer.can;
  if (observer.can.error !== undefined)
    return uncompiled(job, "checked iterators", observer.can.error);
  if (real?.error !== undefined) return uncompiled(job, real.name, real.error);
  let lacking: Obstacle | undefined;
  const isClear = (obstacle: Obstacle | undefined): boolean => {
    lacking ??= obstacle;
    return obstacle === undefined;
  };
  const canTake = (call: Call): boolean => isClear(observer.obstacleTo(call));

  const variants = variantsOf(algorithm, plan, real && (weakest ?? "random-access")).filter(
    (variant) =>
      isClear(obstacleToKind(observer.can, algorithm, specimen(algorithm, plan, variant))),
  );
  if (variants.length > 0) lacking = undefined;
  const tallies = job.checks.map(
    (check, at) => new Tally(algorithm, plan, check, observer.can, earlier?.outcomes[at]),
  );
  const comparesLengths = tallies.some(({ clause }) => isOverall(clause));
  const options = { ...job, real, comparesLengths };
  const all = variants.length > 0 ? callsOf(algorithm, plan, variants, options) : [];
  const isWanted = (call: Call): boolean => refusal(algorithm, call) === undefined && canTake(call);
  const [sieve, counter] = [new Sieve(algorithm), new CallCounter(algorithm)];
  const sweep = new Sweep(observer, tallies, sieve, counter, (call) =>
    replaysOf(algorithm, call).filter(isWanted),
  );
  if (!earlier || tallies.some(({ isOpen }) => isOpen)) await sweep.run(batchesOf(all, isWanted));
  const isDeep = job.depth === "deep" && job.part !== "quick";
  if (guide && isDeep && plan.inputs.kind === "random" && sweep.goesOn) {
    const search = new GuidedSearch(algorithm, variants, randomStream(job.seed, "guided"));
    const judge = (call: Call): Promise<boolean> => sweep.run([[call]]).then(() => sweep.goesOn);
    await search.run(guide, { isWanted, judge });
  }
  if (sweep.calls === 0) {
    if (earlier) return { ...earlier, hangs: 0 };
    return lacking ? obstructed(job, lacking) : unjudged(job, "every call breaks a precondition");
  }

  const { firstSlow } = counter;
  // Thinning would undo what an adversary built, and the adapter has said that it may be slow.
  const isDeclaredSlow =
    plan.inputs.kind === "adversarial" &&
    algorithm.clauses.some(({ id, cost }) => cost && id in observer.can.differs);
  const isSlow =
    firstSlow &&
    (isDeclaredSlow || (await isMerelySlow(algorithm, firstSlow, observer, job.patience)));
  const counts = counter.counts(isSlow, earlier?.counts);
  const outcomes: Outcome[] = [];
  const examiner = { algorithm, job, observer, sieve };
  for (const [at, tally] of tallies.entries()) {
    const outcome = await conclude(tally, earlier?.outcomes[at], counts, lacking, examiner);
    outcomes.push(job.part === "quick" ? { ...outcome, ...tally.state } : outcome);
  }
  return {
    outcomes,
    calls: sweep.calls + (earlier?.calls ?? 0),
    counts,
    needsMetering: observer.metering?.isNeeded,
    hangs: observer.watch.convictions,
    hasReturned: observer.hasReturned,
  };
}
