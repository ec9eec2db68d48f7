import { World } from "@cucumber/cucumber";
import type { Pickle } from "@cucumber/messages";
import { LiveJudge, type LiveParameters } from "../harness/cucumber/live";
import type { DrivenParameters } from "../harness/cucumber/messages";
import { assign, type Claim } from "../harness/plan/assign";
import { Draft } from "../harness/plan/draft";
import type { Assignment, Expectation } from "../harness/plan/plan";

export type Outcome = "skipped" | undefined;

export const live = new LiveJudge();

/**
 * Under plain cucumber-js each `Then` step makes its calls at once. `seqspec run` first has the
 * scenarios planned, runs the plans in bulk, and may then have its verdicts replayed.
 */
export class SeqspecWorld extends World<LiveParameters & DrivenParameters> {
  readonly draft = new Draft();
  pickle!: Pickle;
  private readonly claims: Claim[] = [];
  private readonly expectations: Expectation[] = [];

  async claim(claim: Claim): Promise<Outcome> {
    this.claims.push(claim);
    return this.judge([claim], []);
  }

  async expect(expectation: Expectation): Promise<Outcome> {
    this.expectations.push(expectation);
    return this.judge([], [expectation]);
  }

  assignment(claims = this.claims, expectations = this.expectations): Assignment {
    const tags = this.pickle.tags.map(({ name }) => name);
    return assign(this.draft.plan(expectations), claims, tags);
  }

  private async judge(claims: Claim[], expectations: Expectation[]): Promise<Outcome> {
    const { planOnly, verdicts } = this.parameters;
    if (planOnly) return undefined;
    const verdict = verdicts
      ? verdicts[`${this.pickle.uri}:${this.pickle.location?.line}`]
      : await live.judge(this.parameters, this.assignment(claims, expectations));
    if (verdict.status === "passed") return undefined;
    if (verdict.status === "unsupported") {
      this.log(verdict.message);
      return "skipped";
    }
    // A replayed failure waits for the step that it belongs to.
    if (verdicts && this.expectations.length <= (verdict.expectation ?? -1)) return undefined;
    throw Object.assign(new Error(verdict.message), { stack: verdict.message });
  }
}
