import type { Failure } from "../../../../spec/observation";
import { clipped } from "../../../../support/errors";
import { interceptMathRandom } from "./chance";
import { STOP } from "./recorder";

let incident: Failure | undefined;

/** What the candidate has done to the process since this was last asked. */
export function takeIncident(): Failure | undefined {
  const taken = incident;
  incident = undefined;
  return taken;
}

/** An ordinary function may print. */
export function ignorePrinting(): void {
  if (incident?.kind === "printed") incident = undefined;
}

/** Keeps a candidate from ending or printing through this process, which must be its own. */
export function installGuards(): { exit: (code: number) => never } {
  const exit = process.exit.bind(process);
  process.exit = (code) => {
    incident = { kind: "exited", message: `it called process.exit(${code ?? ""})` };
    throw STOP;
  };
  process.stdout.write = (chunk: unknown): boolean => {
    const text = JSON.stringify(clipped(String(chunk)));
    incident ??= { kind: "printed", message: `it printed to standard output: ${text}` };
    return true;
  };
  interceptMathRandom();
  // What a candidate leaves for later belongs to no call, and must not end the process.
  process.on("uncaughtException", () => {});
  return { exit };
}
