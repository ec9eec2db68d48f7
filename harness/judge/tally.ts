import { conventionOf, DECLARED, type Declarations } from "../call/declarations";
import type { Obstacle } from "../call/obstacles";
import type { Algorithm } from "../../spec/algorithm";
import { amended, type Call, type Convention } from "../../spec/call";
import {
  broken,
  MOOT,
  severityOf,
  type Breach,
  type Clause,
  type Overall,
  type Verdict,
} from "../../spec/clause";
import { Trend } from "../../spec/clauses/trend";
import { findClause } from "../../spec/index";
import { endedNormally, wasFatal, type Observation } from "../../spec/observation";
import { compareSeverities, type Severity } from "../../spec/severity";
import type { Check, Expectation, Plan } from "../plan/plan";
import { ranOutOfTime } from "./call_counts";
import { AverageCost, CostCurve } from "./costs";
import { Evidence, type SavedEvidence } from "./evidence";
import { judgeExpectation } from "./expectations";
import { NOT_PUT_TO_THE_TEST, type Outcome } from "./job";
import { hasOddPredicate } from "./ways";

/** A call that fails a check. */
export interface Fault {
  readonly call: Call;
  readonly seen: Observation;
  readonly breach: Breach;
  readonly cause?: Clause;
  readonly expectation?: number;
}

export function severityOfFault({ cause, breach }: Fault): Severity {
  return cause ? severityOf(cause, breach) : (breach.severity ?? "wrong");
}

/** The gravest that another breach of the same clause can be. */
function gravestOf({ cost, severity }: Clause, found: Severity): Severity {
  return cost ? "slow" : found === severity ? found : "wrong";
}

/** These have too few lengths to show how a cost grows. */
const SHORT_INPUTS = ["stated", "exhaustive", "overlapping", "awkward", "odd-one-out"];

/** Follows one check through the calls of a scenario, and keeps the first to fail it in each way. */
export class Tally {
  readonly clause: Clause | undefined;
  /** Each is graver than the one before, or has a plainer predicate. */
  readonly faults: Fault[] = [];
  /** No later fault could tell more than the last. */
  private isSettled = false;
  private readonly strict: boolean;
  private readonly isDeclared: boolean;
  private readonly convention: Convention | undefined;
  private readonly expectations: readonly Expectation[];
  private readonly ofClause: Evidence;
  private readonly ofExpectations: Evidence[];
  private readonly curve: CostCurve | undefined;
  private readonly trend: Trend | undefined;
  private readonly overall: Overall | undefined;

  constructor(
    private readonly algorithm: Algorithm,
    plan: Plan,
    check: Check,
    private readonly declared: Declarations,
    earlier?: Outcome,
  ) {
    const [ofClause, ...ofExpectations] = earlier?.evidence ?? [];
    this.ofClause = new Evidence(ofClause);
    this.isSettled = earlier?.isSettled ?? false;
    const clause = (this.clause =
      check.clause === undefined ? undefined : findClause(check.clause));
    this.strict = check.strict;
    this.convention = conventionOf(declared);
    this.isDeclared = clause !== undefined && clause.id in declared.differs;
    if (clause && this.isDeclared) this.ofClause.waive(this.excuseFor(clause) as string);
    this.expectations = check.strict ? plan.expectations : [];
    this.ofExpectations = this.expectations.map((_, at) => new Evidence(ofExpectations[at]));
    const isPlotted = plan.inputs.kind === "shaped" || plan.inputs.kind === "sized";
    if (clause?.cost && isPlotted) this.curve = new CostCurve(algorithm, clause.cost);
    if (clause?.cost && !SHORT_INPUTS.includes(plan.inputs.kind))
      this.trend = new Trend(algorithm, clause.cost, earlier?.trend);
    this.overall = clause?.cost?.average
      ? new AverageCost(algorithm, clause.cost)
      : clause?.overall?.();
  }

  /** Whether more calls can tell it anything. A plot goes on after the bound is broken. */
  get isOpen(): boolean {
    return !this.isDeclared && (!this.isSettled || this.curve !== undefined);
  }

  /** What a later part of the scenario needs to know. */
  get state(): Pick<Outcome, "evidence" | "isSettled" | "trend"> {
    const evidence: SavedEvidence[] = [this.ofClause, ...this.ofExpectations].map((each) =>
      each.save(),
    );
    return { evidence, isSettled: this.isSettled, trend: this.trend && [...this.trend.shares] };
  }

  /** Whether the count grows faster than its bound, over the lengths of the scenario. */
  get hasWrongOrder(): boolean {
    return this.trend?.hasWrongOrder ?? false;
  }

  add(made: Call, seen: Observation): void {
    if (!this.isOpen) return;
    const call = this.asDeclared(made);
    const isProven = !this.overall && !this.curve && this.ofClause.hasHeldIn(call.predicate);
    let verdict = this.verdictOn(call, seen, isProven);
    this.curve?.add(call, seen, verdict);
    if (this.isSettled) return;
    if (verdict.status === "holds" || verdict.status === "broken") this.trend?.add(call, seen);
    if (this.overall && endedNormally(seen)) {
      this.overall.add(call, seen, verdict);
      if (verdict.status !== "unobserved") verdict = MOOT;
    }
    this.ofClause.add(verdict, call.predicate);
    if (verdict.status === "broken" || this.strict) this.keep(this.faultGiven(verdict, call, seen));
  }

  /** The fault of a call, judged on its own. */
  faultOf(made: Call, seen: Observation): Fault | undefined {
    const call = this.asDeclared(made);
    return this.faultGiven(this.verdictOn(call, seen), call, seen);
  }

  /** Judges what needs all the calls together. */
  close(): void {
    if (!this.overall || this.faults.length > 0) return;
    const { verdict, witness } = this.overall.judge();
    this.ofClause.add(verdict, witness?.call.predicate);
    if (verdict.status === "broken" && witness)
      this.keep(this.faultGiven(verdict, witness.call, witness.seen));
  }

  /** What stands if no call has failed it. `obstacle` kept some calls from being made. */
  outcome(obstacle?: Obstacle): Outcome {
    const cost = this.curve?.points();
    const needed = [...(this.clause ? [this.ofClause] : []), ...this.ofExpectations];
    const lacking = needed.find((evidence) => !evidence.hasHeld);
    if (!lacking) return { status: "passed", cost };
    const reason = lacking.unobserved;
    if (reason === undefined && obstacle) return { status: "unsupported", ...obstacle };
    return {
      status: "unsupported",
      reason: reason ?? NOT_PUT_TO_THE_TEST,
      gap: reason?.startsWith(DECLARED) ? "declared" : undefined,
      cost: this.faults.length > 0 ? cost : undefined,
    };
  }

  private keep(fault: Fault | undefined): void {
    if (!fault) return;
    const [last, severity] = [this.faults.at(-1), severityOfFault(fault)];
    const isOdd = ({ call }: Fault): boolean => hasOddPredicate(this.algorithm, call);
    const gravity = last ? compareSeverities(severity, severityOfFault(last)) : -1;
    if (gravity > 0 || (gravity === 0 && (isOdd(fault) || !isOdd(last as Fault)))) return;
    this.faults.push(fault);
    const gravest = fault.cause ? gravestOf(fault.cause, severity) : severity;
    // A call that has no end is too dear to wait for again.
    this.isSettled =
      wasFatal(fault.seen) || (!isOdd(fault) && compareSeverities(severity, gravest) <= 0);
  }

  private verdictOn(call: Call, seen: Observation, isProven = false): Verdict {
    const { clause } = this;
    if (!clause || (call.disorder && clause.name !== "robust")) return MOOT;
    return clause.check(call, seen, isProven);
  }

  private asDeclared(call: Call): Call {
    const { convention } = this;
    if (convention === undefined) return call;
    return amended(call, { convention, nested: call.nested && this.asDeclared(call.nested) });
  }

  /** Why it is no fault to break the clause, if it is none. */
  private excuseFor({ id, unpromised }: Clause): string | undefined {
    const why = this.declared.differs[id] as string | undefined;
    return why === undefined ? unpromised : DECLARED + why;
  }

  private faultGiven(verdict: Verdict, call: Call, seen: Observation): Fault | undefined {
    const { clause, algorithm } = this;
    if (verdict.status === "broken") {
      if (!clause?.unpromised) return { call, seen, breach: verdict, cause: clause };
      return void this.ofClause.waive(clause.unpromised);
    }
    // With a bad order, an exception is no fault and a result means nothing.
    if (!this.strict || call.disorder) return undefined;
    if (!endedNormally(seen) && seen.exception !== "propagated")
      return this.abnormalEnding(call, seen);
    for (const [expectation, expected] of this.expectations.entries()) {
      const breach = judgeExpectation(algorithm, expected, call, seen);
      this.ofExpectations[expectation].add(breach, call.predicate);
      if (breach.status !== "broken") continue;
      const breaches = this.breachesOf(call, seen);
      if (this.isExcused(breaches)) continue;
      // The scenario's own clause holds on this call, so another that is broken is the cause.
      const other = clause && breaches.find(({ cause }) => !this.excuseFor(cause));
      if (other && expected.kind !== "count" && severityOf(other.cause, other.breach) === "wrong")
        return { call, seen, ...other, expectation };
      const severity = expected.kind === "count" ? "strict" : "wrong";
      return { call, seen, breach: { ...breach, severity }, expectation, cause: clause };
    }
    return undefined;
  }

  /** The gravest first. */
  private breachesOf(call: Call, seen: Observation): { cause: Clause; breach: Breach }[] {
    const breaches = this.algorithm.clauses.flatMap((cause) => {
      const breach = cause.check(call, seen);
      return breach.status === "broken" ? [{ cause, breach }] : [];
    });
    return breaches.sort((a, b) =>
      compareSeverities(severityOf(a.cause, a.breach), severityOf(b.cause, b.breach)),
    );
  }

  /**
   * A scenario about one clause must not fail for what the library never promised in another. One
   * with no clause is its writer's own demand, and has no excuse.
   */
  private isExcused(breaches: readonly { cause: Clause }[]): boolean {
    const excuses = breaches.map(({ cause }) => this.excuseFor(cause));
    if (!this.clause || excuses.length === 0 || excuses.includes(undefined)) return false;
    this.ofClause.waive(excuses[0] as string);
    return true;
  }

  private abnormalEnding(call: Call, seen: Observation): Fault | undefined {
    const breaches = this.breachesOf(call, seen);
    if (this.isExcused(breaches)) return undefined;
    const blamed = breaches.find(({ cause }) => !this.excuseFor(cause)) ?? breaches.at(0);
    if (blamed) return { call, seen, ...blamed };
    // It was only slow, in a way that no source forbids.
    if (ranOutOfTime(seen)) return undefined;
    const ending =
      seen.violations?.[0]?.message ?? seen.failure?.message ?? "it did not return normally";
    return { call, seen, breach: broken("a normal return", ending, "wrong"), cause: this.clause };
  }
}
