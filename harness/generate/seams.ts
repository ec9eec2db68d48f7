import { onlyReads, type Algorithm } from "../../spec/algorithm";
import { SEAMS, type Seam } from "../../spec/seams";
import { hasTwoForms, heedsFocus, sorts } from "./interests";
import { placesIn } from "./places";
import type { Below } from "./random";
import type { Sample } from "./sample";

/** Up to this length, every form gets every sample. */
const CHEAP = 300;
const [DEAR, DEAREST] = [3000, 30_000];

export function seamsOf({ trials, predicates, scalars }: Algorithm): readonly Seam[] {
  if (trials.seams) return trials.seams;
  const seeks = predicates?.kind === "test" || (scalars.includes("value") && !predicates);
  return seeks ? ["high", "low"] : ["distinct"];
}

/** How many places a length gets. What writes its whole output shows a fault on most inputs. */
function shareOf(length: number, algorithm: Algorithm): number {
  if (seamsOf(algorithm).join() === "distinct" && !heedsFocus(algorithm)) return 1;
  if (onlyReads(algorithm)) return Infinity;
  if (length < DEAR) return sorts(algorithm) ? 10 : length < CHEAP ? Infinity : 16;
  return length < 10_000 ? 4 : length < 30_000 ? 2 : 1;
}

/** 8000 starts a group of 8, 10, 16 or 32 lanes, so these tie across lanes and within one block. */
const CLUSTER = [7999, 8000, 8003];

function* clusters(length: number, kinds: readonly Seam[]): Generator<Sample> {
  const [focus] = CLUSTER;
  for (const kind of kinds.filter((each) => each === "high" || each === "low")) {
    const values = SEAMS[kind](length, focus);
    for (const place of CLUSTER) values[place] = values[focus];
    const recipe = `${length} elements, "${kind}" at positions ${CLUSTER.join(", ")}`;
    yield { values, inputs: 1, focus, form: "first", recipe };
  }
}

export function* seams(
  algorithm: Algorithm,
  lengths: readonly number[],
  below: Below,
): Generator<Sample> {
  const { predicates } = algorithm;
  const kinds = seamsOf(algorithm);
  for (const [rung, length] of lengths.entries()) {
    const places = placesIn(length, below).slice(0, shareOf(length, algorithm));
    // Under a test, one of two kinds ends the search at once, and there is no knowing which.
    const getsEveryKind = length < DEAR || (onlyReads(algorithm) && predicates?.kind === "test");
    const inOtherForm = !hasTwoForms(algorithm) || length >= DEAREST ? 0 : length < DEAR ? 8 : 2;
    let unmarked: readonly number[] | undefined;
    for (const [turn, focus] of places.entries()) {
      for (const kind of getsEveryKind ? kinds : [kinds[(turn + rung) % kinds.length]]) {
        // The further inputs at either end are those that find nothing, or find it beyond the end.
        const isEnd = (focus === 0 || focus === length - 1) && onlyReads(algorithm);
        const sample = {
          values:
            kind === "distinct" ? (unmarked ??= SEAMS[kind](length)) : SEAMS[kind](length, focus),
          inputs: isEnd && length < 10_000 ? 3 : 1,
          focus,
          recipe: `${length} elements, "${kind}" at position ${focus}`,
        };
        yield length < CHEAP ? sample : { ...sample, form: "first" };
        if (length >= CHEAP && turn < inOtherForm) yield { ...sample, form: "other" };
      }
    }
    if (onlyReads(algorithm) && length >= 15_000 && length < DEAREST)
      yield* clusters(length, kinds);
  }
}
