import { shortened, type Candidate } from "../../adapters/candidate";
import { obstacle, withoutUnobserved, type Capabilities } from "../../adapters/capabilities";
import type { Algorithm } from "../../spec/algorithm";
import { amended, type Call } from "../../spec/call";
import type { Observation } from "../../spec/observation";
import type { Job } from "./job";

/** Makes a job's calls on its overload, and keeps count of the time that fatal ones lose. */
export class Observer {
  lost = 0;
  hung = false;
  private readonly can: Capabilities;

  constructor(
    private readonly candidate: Candidate,
    private readonly algorithm: Algorithm,
    private readonly job: Job,
  ) {
    this.can = (candidate.description.algorithms[algorithm.name] as Capabilities[])[job.overload];
  }

  obstacleTo(call: Call): string | undefined {
    return obstacle(this.can, this.algorithm, call);
  }

  /** Observes the calls in order, stopping after one that is fatal. */
  async observe(calls: readonly Call[]): Promise<Observation[]> {
    if (!this.job.plan.repeat) return this.observePlain(calls);
    const series = calls.map((call) => this.seriesFor(call));
    const all = await this.observePlain(series.flat());
    return series.flatMap(({ length }) => {
      const seen = all.splice(0, length);
      return seen.length <= 1
        ? seen
        : [{ ...seen[0], nested: seen[1], again: seen[seen.length - 1] }];
    });
  }

  /** The call on its own, any others, and then the call again. */
  private seriesFor(call: Call): Call[] {
    const { between, nested } = call;
    const others = [between ?? nested ?? []].flat();
    // A call that is abandoned halfway is the likeliest to leave something behind.
    if (between?.predicate && this.can.exceptions) others.push(amended(between, { throwOn: 3 }));
    return [amended(call, { nested: undefined }), ...others, call];
  }

  private async observePlain(calls: readonly Call[]): Promise<Observation[]> {
    let seen: Observation[] = [];
    while (seen.length < calls.length) {
      const patience = this.hung ? shortened(this.job.patience) : this.job.patience;
      const startedAt = performance.now();
      seen = seen.concat(
        await this.candidate.observe(this.job.overload, calls.slice(seen.length), patience),
      );
      const { failure } = seen[seen.length - 1];
      if (!failure?.fatal) continue;
      this.lost += performance.now() - startedAt;
      this.hung ||= failure.kind === "hung";
      break;
    }
    return this.can.unobserved.length === 0
      ? seen
      : seen.map((one) => withoutUnobserved(this.can, one));
  }
}
