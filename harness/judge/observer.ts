import { hasHung, type Candidate, type Metering } from "../call/candidate";
import { interpreted, type Capabilities } from "../call/capabilities";
import { obstacle, type Obstacle } from "../call/obstacles";
import type { Algorithm } from "../../spec/algorithm";
import { amended, type Call } from "../../spec/call";
import { wasFatal, type Observation, type SourceLocation } from "../../spec/observation";
import { sorts } from "../generate/interests";
import { HangWatch } from "./hang_watch";
import type { Job } from "./job";

/** Takes a call with its observation, and says whether to go on. */
export type CallSink = (call: Call, seen: Observation) => boolean;

/** Makes a job's calls on its overload, and reports a hang only if it repeats. */
export class Observer {
  hasReturned = false;
  readonly watch: HangWatch;
  readonly can: Capabilities;
  /** Absent where a scenario is about one clause, which may be on cost. */
  readonly metering: Metering | undefined;

  constructor(
    private readonly candidate: Candidate,
    private readonly algorithm: Algorithm,
    private readonly job: Job,
  ) {
    this.can = (candidate.description.algorithms[algorithm.name] as Capabilities[])[job.overload];
    if (sorts(algorithm) && !job.checks.some(({ strict }) => strict))
      this.metering = { isNeeded: job.earlier?.needsMetering ?? false };
    this.watch = new HangWatch(job);
  }

  obstacleTo(call: Call): Obstacle | undefined {
    return obstacle(this.can, this.algorithm, call);
  }

  /** Observes the calls in order, until the sink has had enough or a call is fatal. */
  async stream(calls: readonly Call[], sink: CallSink): Promise<void> {
    let [done, goesOn] = [0, true];
    const deliver: CallSink = (call, seen) => {
      done++;
      this.hasReturned ||= !wasFatal(seen);
      return (goesOn = sink(call, seen) && !wasFatal(seen));
    };
    while (goesOn && done < calls.length) {
      let suspect: Observation | undefined;
      await this.attempt(calls.slice(done), this.watch.patience, (call, seen) => {
        if (hasHung(seen)) suspect = seen;
        return !suspect && deliver(call, seen);
      });
      if (!suspect) return;
      const call = calls[done];
      const seen = await this.watch.settle(suspect, (patience) => this.alone(call, patience));
      deliver(call, seen);
    }
  }

  /** Where the library went wrong in a call, if the candidate finds that out only when asked. */
  locate(call: Call, seen: Observation): SourceLocation | undefined {
    return this.candidate.locate?.(this.job.overload, call, seen);
  }

  /** Whether a call that hung under a brief limit also does under a full one. */
  async hangsInFull(call: Call): Promise<boolean> {
    return hasHung(await this.watch.tryInFull((patience) => this.alone(call, patience)));
  }

  /** Makes one call, with no second trial if it times out. */
  async alone(call: Call, patience: number): Promise<Observation> {
    const seen: Observation[] = [];
    await this.attempt([call], patience, (_, only) => seen.push(only) === 0);
    return seen[0];
  }

  private async attempt(calls: readonly Call[], patience: number, sink: CallSink): Promise<void> {
    if (!this.job.plan.repeat) return this.attemptPlain(calls, patience, sink);
    const series = calls.map((call) => this.seriesFor(call));
    let [done, seen] = [0, [] as Observation[]];
    return this.attemptPlain(series.flat(), patience, (_, latest) => {
      if (seen.push(latest) < series[done].length && !wasFatal(latest)) return true;
      const whole = seen.length === 1 ? latest : { ...seen[0], nested: seen[1], again: latest };
      seen = [];
      return sink(calls[done++], whole);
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

  private async attemptPlain(
    calls: readonly Call[],
    patience: number,
    sink: CallSink,
  ): Promise<void> {
    let [done, goesOn] = [0, true];
    const deliver = (seen: Observation): boolean => {
      const call = calls[done++];
      return (goesOn = sink(call, interpreted(this.can, call, seen)) && !wasFatal(seen));
    };
    while (goesOn && done < calls.length) {
      const rest = done === 0 ? calls : calls.slice(done);
      await this.candidate.observe(this.job.overload, rest, patience, deliver, this.metering);
    }
  }
}
