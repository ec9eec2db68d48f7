import type { Algorithm } from "../../spec/algorithm";
import type { Call } from "../../spec/call";
import { broken, MOOT, type Breach, type Clause, type Verdict } from "../../spec/clause";
import { findClause } from "../../spec/index";
import { endedNormally, type Observation } from "../../spec/observation";
import type { Check, Expectation, Plan } from "../plan/plan";
import { AverageCost, CostCurve } from "./costs";
import { judgeExpectation } from "./expectations";
import type { Outcome } from "./job";

/** A call that fails a check. */
export interface Fault {
  readonly call: Call;
  readonly seen: Observation;
  readonly breach: Breach;
  readonly cause?: Clause;
  readonly expectation?: number;
}

const [DEFAULT_FORM, PREDICATE_FORM] = [1, 2];

/** Whether one statement has been seen to hold, or why it could not be seen. */
class Evidence {
  unobserved: string | undefined;
  private heldIn = 0;
  private hiddenIn = 0;

  /** A form in which some calls hide it does not count: the others are just the trivial ones. */
  get hasHeld(): boolean {
    return (this.heldIn & ~this.hiddenIn) !== 0;
  }

  add(verdict: Verdict, predicate: string | undefined): void {
    const form = predicate === undefined ? DEFAULT_FORM : PREDICATE_FORM;
    if (verdict.status === "holds") this.heldIn |= form;
    if (verdict.status !== "unobserved") return;
    this.hiddenIn |= form;
    if (form === PREDICATE_FORM || this.unobserved === undefined) this.unobserved = verdict.reason;
  }
}

/** Follows one check through the calls of a scenario, up to the first that fails it. */
export class Tally {
  readonly clause: Clause | undefined;
  fault: Fault | undefined;
  private readonly strict: boolean;
  private readonly expectations: readonly Expectation[];
  private readonly ofClause = new Evidence();
  private readonly ofExpectations: Evidence[];
  private readonly curve: CostCurve | undefined;
  private readonly average: AverageCost | undefined;

  constructor(
    private readonly algorithm: Algorithm,
    plan: Plan,
    check: Check,
  ) {
    const clause = (this.clause =
      check.clause === undefined ? undefined : findClause(check.clause));
    this.strict = check.strict;
    this.expectations = check.strict ? plan.expectations : [];
    this.ofExpectations = this.expectations.map(() => new Evidence());
    const isPlotted = plan.inputs.kind === "shaped" || plan.inputs.kind === "sized";
    if (clause?.cost && isPlotted) this.curve = new CostCurve(algorithm, clause.cost);
    if (clause?.cost?.average) this.average = new AverageCost(algorithm, clause.cost);
  }

  /** Whether more calls can tell it anything. A plot goes on after the bound is broken. */
  get isOpen(): boolean {
    return this.fault === undefined || this.curve !== undefined;
  }

  add(call: Call, seen: Observation): void {
    if (!this.isOpen) return;
    let verdict = this.clause ? this.clause.check(call, seen) : MOOT;
    this.curve?.add(call, seen, verdict);
    if (this.fault) return;
    if (this.average && endedNormally(seen)) {
      this.average.add(call, seen, verdict);
      if (verdict.status !== "unobserved") verdict = MOOT;
    }
    this.ofClause.add(verdict, call.predicate);
    if (verdict.status === "broken" || this.strict)
      this.fault = this.faultGiven(verdict, call, seen);
  }

  /** The fault of a call, judged on its own. */
  faultOf(call: Call, seen: Observation): Fault | undefined {
    return this.faultGiven(this.clause?.check(call, seen) ?? MOOT, call, seen);
  }

  /** Judges what needs all the calls together. */
  close(): void {
    if (!this.average || this.fault) return;
    const { verdict, worst } = this.average.judge();
    this.ofClause.add(verdict, worst?.call.predicate);
    if (verdict.status === "broken" && worst)
      this.fault = { ...worst, breach: verdict, cause: this.clause };
  }

  /** What stands if no call has failed it. */
  outcome(): Outcome {
    const cost = this.curve?.points();
    const isIdle = this.expectations.length > 0 && this.ofClause.unobserved === undefined;
    const needed = isIdle ? this.ofExpectations : [this.ofClause, ...this.ofExpectations];
    const lacking = needed.find((evidence) => !evidence.hasHeld);
    if (!lacking) return { status: "passed", cost };
    return {
      status: "unsupported",
      reason: lacking.unobserved ?? "no call put the rule to the test",
      cost: this.fault && cost,
    };
  }

  private faultGiven(verdict: Verdict, call: Call, seen: Observation): Fault | undefined {
    const { clause } = this;
    if (verdict.status === "broken") {
      return { call, seen, breach: verdict, cause: clause };
    }
    if (!this.strict) return undefined;
    if (!endedNormally(seen) && seen.exception !== "propagated")
      return this.abnormalEnding(call, seen);
    for (const [expectation, expected] of this.expectations.entries()) {
      const breach = judgeExpectation(expected, call, seen);
      this.ofExpectations[expectation].add(breach, call.predicate);
      if (breach.status === "broken") return { call, seen, breach, expectation, cause: clause };
    }
    return undefined;
  }

  private abnormalEnding(call: Call, seen: Observation): Fault {
    for (const cause of this.algorithm.clauses) {
      const breach = cause.check(call, seen);
      if (breach.status === "broken") return { call, seen, breach, cause };
    }
    const ending =
      seen.violations?.[0]?.message ?? seen.failure?.message ?? "it did not return normally";
    return { call, seen, breach: broken("a normal return", ending), cause: this.clause };
  }
}
