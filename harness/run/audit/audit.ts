import { interpreted, type Capabilities } from "../../call/capabilities";
import type { Candidate } from "../../call/candidate";
import { CommandCandidate } from "../../call/protocol/command_candidate";
import { checkClaims } from "../../languages/kits";
import { loadScenarios } from "../../plan/features/scenarios";
import { builtInStage } from "../../plan/features/staging";
import { algorithmNamed } from "../../../spec/index";
import { weightOf, type Call } from "../../../spec/call";
import { wasFatal } from "../../../spec/observation";
import { SetupError } from "../../../support/errors";
import { locate, settingsOf, type RunOptions } from "../options";
import { DEFAULT_TIMEOUT } from "../pool/pool";
import { tasksOf } from "../tasks";
import { carriedOver, CONTRADICTIONS, type Exchange } from "./contradictions";
import { probesOf } from "./probes";

const START_LIMIT = 20_000;
const REPEATS = 6;

/** One kind of mistake in one overload, with the smallest call that showed it. */
export interface Mistake {
  readonly overload: string;
  readonly kind: string;
  readonly detail: string;
  readonly call: Call;
  readonly label?: string;
}

export interface Audit {
  readonly name: string;
  replies: number;
  readonly mistakes: Mistake[];
  /** The overloads that were left after a crash or a hang, which may be the library's doing. */
  readonly abandoned: { readonly overload: string; readonly why: string }[];
}

async function exchanges(
  candidate: Candidate,
  overload: number,
  calls: readonly Call[],
  patience: number,
): Promise<Exchange[]> {
  const algorithm = algorithmNamed(calls[0].algorithm);
  const can = (candidate.description.algorithms[algorithm.name] as Capabilities[])[overload];
  const made: Exchange[] = [];
  while (made.length < calls.length && !made.some(({ seen }) => wasFatal(seen))) {
    await candidate.observe(overload, calls.slice(made.length), patience, (seen) => {
      made.push({
        algorithm,
        can,
        call: calls[made.length],
        seen: interpreted(can, calls[made.length], seen),
      });
      return true;
    });
  }
  return made;
}

function mistakesIn(exchange: Exchange): [kind: string, detail: string][] {
  const { failure } = exchange.seen;
  if (failure?.kind === "nonsense" || failure?.kind === "printed")
    return [["malformed", failure.message]];
  return Object.entries(CONTRADICTIONS).flatMap(([kind, test]) => {
    const detail = test(exchange);
    return detail ? [[kind, detail]] : [];
  });
}

async function auditOverload(
  candidate: Candidate,
  index: number,
  probes: readonly Call[],
  patience: number,
  audit: Audit,
): Promise<void> {
  const calls = probes.toSorted((one, other) => weightOf(one) - weightOf(other));
  const made = await exchanges(candidate, index, calls, patience);
  const {
    algorithm,
    can: { label },
  } = made[0];
  const overload = label === undefined ? algorithm.name : `${algorithm.name}@${label}`;
  const found = new Map<string, Mistake>();
  const note = (kind: string, detail: string, call: Call): void => {
    if (!found.has(kind)) found.set(kind, { overload, label, kind, detail, call });
  };
  for (const exchange of made)
    for (const [kind, detail] of mistakesIn(exchange)) note(kind, detail, exchange.call);

  const { seen } = made[made.length - 1];
  const answered = made.filter(
    (each) => !["crashed", "hung"].includes(each.seen.failure?.kind ?? ""),
  );
  if (answered.length < made.length)
    audit.abandoned.push({ overload, why: seen.failure?.message ?? "" });
  const call = calls.findLast(({ predicate }) => predicate) ?? calls[calls.length - 1];
  if (!wasFatal(seen)) {
    const again = await exchanges(candidate, index, Array<Call>(REPEATS).fill(call), patience);
    const detail = again.length === REPEATS && carriedOver(again.map((each) => each.seen));
    if (detail) note("one reply against the next", detail, call);
  }
  audit.replies += answered.length;
  audit.mistakes.push(...found.values());
}

/** Makes a few calls of every kind that an adapter claims, and judges its replies, not its library. */
export async function auditAdapter(options: RunOptions): Promise<Audit> {
  if (options.adapter === undefined && options.command === undefined)
    throw new SetupError("Name the adapter to check, with --command or --adapter.");
  const settings = settingsOf(options);
  const location = await locate(settings);
  if (!("command" in location))
    throw new SetupError("An adapter in JavaScript sends no replies: seqspec watches it directly.");
  const candidate = await CommandCandidate.start(location.command, START_LIMIT);
  const { description } = candidate;
  const audit: Audit = { name: description.name, replies: 0, mistakes: [], abandoned: [] };
  const names = Object.keys(description.algorithms).filter(
    (name) => settings.algorithms.length === 0 || settings.algorithms.includes(name),
  );
  const stage = builtInStage(names);
  try {
    checkClaims(description);
    const tasks = (await loadScenarios(stage))
      .filter(({ plan, tags }) => names.includes(plan.algorithm) && !tags.includes("@tuned"))
      .flatMap((scenario) => tasksOf(description, scenario, settings).overloads);
    for (const name of names) {
      for (const [index, can] of (description.algorithms[name] ?? []).entries()) {
        const probes = tasks
          .filter(({ task }) => task.plan.algorithm === name && task.overload === index)
          .flatMap(({ task }) => probesOf(algorithmNamed(name), task.plan, can));
        if (probes.length > 0)
          await auditOverload(candidate, index, probes, settings.timeout ?? DEFAULT_TIMEOUT, audit);
      }
    }
    return audit;
  } finally {
    stage.remove();
    await candidate.close();
  }
}
