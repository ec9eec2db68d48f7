import type { Algorithm } from "../../../../spec/algorithm";
import type { Call } from "../../../../spec/call";
import type { Observation } from "../../../../spec/observation";
import type { Capabilities } from "../../../call/capabilities";
import { observe, type Runnable } from "./observe";
import { observePlain } from "./observe_plain";
import { observeReal } from "./observe_real";
import { REAL_KINDS } from "./real_kinds";
import { Untranslated } from "./returned";

export type Manner = Partial<Pick<Capabilities, "real" | "plain" | "gives" | "operators">>;

/** Makes one call, with the arguments and the result in the manner that the overload asks for. */
export function observeOverload(
  algorithm: Algorithm,
  run: Runnable,
  call: Call,
  { real, plain, gives, operators }: Manner,
): Observation {
  if (plain && !real) return observePlain(algorithm, run, call, operators);
  const runAsIs: Runnable = gives || plain ? (args) => new Untranslated(run(args)) : run;
  return real
    ? observeReal(algorithm, runAsIs, call, REAL_KINDS[real.name])
    : observe(algorithm, runAsIs, call);
}
