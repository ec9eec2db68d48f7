import type { Call } from "../../../spec/call";
import type { Candidate, Sink } from "../candidate";
import type { Capabilities } from "../capabilities";
import type { Description } from "../description";
import { CommandCandidate } from "./command_candidate";
import type { Command } from "./connection";
import { guestName, type Guest } from "./guest";

/** The overloads as they were built. A kind that a library need not take may be left out. */
function asBuilt(can: Capabilities, guest: Guest | undefined): Capabilities[] {
  if (guest === undefined || "program" in guest) return [can];
  if (!can.real) return [{ ...can, error: guest.error }];
  if (can.real.optional && !can.real.sole) return [];
  return [{ ...can, real: { ...can.real, error: guest.error } }];
}

/** One adapter in several programs: the command's own describes it, and guests make some calls. */
export class Ensemble implements Candidate {
  readonly description: Description;
  /** There may be hundreds, and each is needed for a short while, so only the latest runs. */
  private latest: { readonly program: string; readonly candidate: Candidate } | undefined;

  constructor(
    private readonly host: Candidate,
    private readonly command: Command,
    private readonly startLimit: number,
  ) {
    const algorithms = Object.entries(host.description.algorithms).map(([name, overloads = []]) => [
      name,
      overloads.flatMap((can) => asBuilt(can, command.guests?.[guestName(name, can.label)])),
    ]);
    this.description = { ...host.description, algorithms: Object.fromEntries(algorithms) };
  }

  async observe(
    overload: number,
    calls: readonly Call[],
    patience: number,
    sink: Sink,
  ): Promise<void> {
    const { algorithm } = calls[0];
    const label = this.description.algorithms[algorithm]?.[overload].label;
    const guest = this.command.guests?.[guestName(algorithm, label)];
    const maker = guest && "program" in guest ? await this.started(guest.program) : this.host;
    const there = maker.description.algorithms[algorithm] ?? [];
    const index = there.findIndex((can) => can.label === label);
    return maker.observe(index, calls, patience, sink);
  }

  async close(): Promise<void> {
    await Promise.all([this.host.close(), this.latest?.candidate.close()]);
    this.latest = undefined;
  }

  private async started(program: string): Promise<Candidate> {
    if (this.latest?.program === program) return this.latest.candidate;
    await this.latest?.candidate.close();
    const candidate = await CommandCandidate.start({ ...this.command, program }, this.startLimit);
    this.latest = { program, candidate };
    return candidate;
  }
}
