import { ModuleCandidate } from "../../languages/javascript/kit/module_candidate";
import reference from "../../../adapters/ready/reference";
import { resultRange, type Algorithm } from "../../../spec/algorithm";
import { weightOf, type Call, type RangeRef, type Value } from "../../../spec/call";
import { algorithmNamed } from "../../../spec/index";
import type { Observation } from "../../../spec/observation";
import { showResult, showValue } from "../../../spec/show";
import { refusal } from "../../../spec/validity";
import { DEFAULT_DEPTH, DEFAULT_SEED, isSweep, type Plan } from "../../plan/plan";
import { callsOf } from "../../generate/calls";
import { variantsOf } from "../../generate/variants";
import { tag, type Html } from "./html";

const MOST_CELLS = 20;
const candidate = new ModuleCandidate(reference);

type Marks = readonly (readonly [position: number, name: string])[];

function row(
  heading: string,
  values: readonly (Value | null)[],
  { start, end }: RangeRef,
  marks: Marks,
  before = values,
): Html {
  const namesAt = (index: number): string =>
    marks
      .filter(([at]) => start + at === index)
      .map(([, name]) => name)
      .join(", ");
  const cell = (index: number, kind: string, text: string): Html =>
    tag`<li class="${kind}"><span>${text}</span>${namesAt(index) !== "" && tag`<em>▲ ${namesAt(index)}</em>`}</li>`;
  const cells = values.map((value, index) =>
    cell(
      index,
      index < start || index >= end ? "outside" : value === before[index] ? "inside" : "changed",
      showValue(value),
    ),
  );
  const showsEnd = namesAt(values.length) !== "" || values.length === 0;
  return tag`<div class="row"><span class="heading">${heading}</span><ol class="cells">${cells}${showsEnd && cell(values.length, "end", "end")}</ol></div>`;
}

function rowsOf(call: Call, { result, after = [], length }: Observation): Html[] {
  const algorithm = algorithmNamed(call.algorithm);
  const positions = algorithm.result.startsWith("position")
    ? ([result ?? []].flat() as number[])
    : [];
  const named = (when: string, { name }: RangeRef): string =>
    call.ranges.length > 1 ? `${name} ${when}` : when;
  const stored = ({ buffer }: RangeRef): readonly Value[] => call.buffers[buffer] as Value[];
  return [
    ...call.ranges.map((range, index) =>
      row(
        named("before", range),
        stored(range),
        range,
        call.middle === undefined || index > 0 ? [] : [[call.middle, "middle"]],
      ),
    ),
    ...call.ranges.flatMap((range, index) => {
      const marks = positions.flatMap((at, which): Marks =>
        resultRange(algorithm, which) === index
          ? [[at, positions.length === 1 ? "result" : ["first", "second"][which]]]
          : [],
      );
      return range.writable || marks.length > 0
        ? row(
            named("after", range),
            after[range.buffer].slice(0, length),
            range,
            marks,
            stored(range),
          )
        : [];
    }),
  ];
}

function captionOf(
  { names = {}, result: kind }: Algorithm,
  call: Call,
  { result }: Observation,
): string {
  const facts = [
    call.value !== undefined && `${names.value ?? "value"} ${showValue(call.value)}`,
    call.secondValue !== undefined &&
      `${names.secondValue ?? "second value"} ${showValue(call.secondValue)}`,
    call.count !== undefined && `count ${call.count}`,
    result !== undefined && !kind.startsWith("position") && `returns ${showResult(result, kind)}`,
  ];
  return facts.filter(Boolean).join(", ");
}

/** An example as rows of cells, with what the reference makes of it. Sweeps and long ones have none. */
export function drawing(plan: Plan): Html | undefined {
  if (isSweep(plan) || plan.throwOn !== undefined) return undefined;
  const algorithm = algorithmNamed(plan.algorithm);
  // One seeded draw stands for them all, and makes the same picture each time.
  const drawn =
    algorithm.predicates?.kind === "random"
      ? { ...plan, forms: algorithm.predicates.names, seeds: undefined }
      : plan;
  const calls = callsOf(algorithm, drawn, variantsOf(algorithm, drawn).slice(0, 1), {
    depth: DEFAULT_DEPTH,
    seed: DEFAULT_SEED,
  });
  const valid = [...calls].filter((call) => refusal(algorithm, call) === undefined);
  const call = valid[valid.length >> 1];
  if (!call || weightOf(call) > MOST_CELLS) return undefined;
  const seen = candidate.observeOne(0, call);
  const caption = captionOf(algorithm, call, seen);
  return tag`<figure class="drawing">${rowsOf(call, seen)}${caption !== "" && tag`<figcaption>${caption}</figcaption>`}</figure>`;
}
