import type { Algorithm } from "../../../../spec/algorithm";
import type { Call } from "../../../../spec/call";
import type { Observation } from "../../../../spec/observation";
import type { Capabilities } from "../../../call/capabilities";
import { observe, type Runnable } from "./observe";
import { observePlain } from "./observe_plain";
import { observeReal } from "./observe_real";
import { observeUnmetered } from "./observe_unmetered";
import { REAL_KINDS } from "./real_kinds";
import { Untranslated } from "./returned";

export type Manner = Partial<Pick<Capabilities, "real" | "plain" | "gives" | "operators">>;

/** Makes one call, with the arguments and the result in the manner that the overload asks for. */
export function observeOverload(
  algorithm: Algorithm,
  run: Runnable,
  call: Call,
  { real, plain, gives, operators }: Manner,
  isMetered = true,
): Observation {
  if (plain && !real) return observePlain(algorithm, run, call, operators, isMetered);
  const runAsIs: Runnable = gives || plain ? (args) => new Untranslated(run(args)) : run;
  if (real) return observeReal(algorithm, runAsIs, call, REAL_KINDS[real.name]);
  const seen = isMetered ? undefined : observeUnmetered(algorithm, runAsIs, call);
  return seen ?? observe(algorithm, runAsIs, call);
}
