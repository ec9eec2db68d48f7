import type { Algorithm } from "../../spec/algorithm";
import { amended, weightOf, type Call } from "../../spec/call";
import { SHAPES } from "../../spec/shapes";
import { assemble, layoutOf } from "../generate/assemble";
import { mutated, seedsAround, seedsFrom, type Seed } from "../generate/mutation";
import { pick, type Below } from "../generate/random";
import { byForm, type Variant } from "../generate/variants";
import type { Guide, Trail } from "../languages/meter";

export type { Guide };

/** How a search has its calls made. */
export interface Trial {
  readonly isWanted: (call: Call) => boolean;
  /** Says whether there is reason to go on. */
  readonly judge: (call: Call) => Promise<boolean>;
}

const MOST_ATTEMPTS = 4000;
const MOST_ELEMENTS = 8_000_000;
const LONGEST = 2 ** 18;
const MOST_CONSTANTS = 96;
const FIRST_LENGTHS = [0, 1, 2, 5, 40, 300];
const SIDES = [-1, 0, 1];

/** To run a branch once, twice or often is new each time. */
const bucketOf = (times: number): number => Math.min(Math.ceil(Math.log2(times + 1)), 4);

/** A search that keeps the inputs which reach new branches, and tries their neighbours. */
export class GuidedSearch {
  private readonly kept: Seed[] = [];
  private readonly branches = new Set<string>();
  private readonly constants: number[] = [0, 2];
  private readonly pending: (() => Seed[])[];
  private readonly forms: Variant[][];
  private readonly longest: number;
  private elements = 0;

  constructor(
    private readonly algorithm: Algorithm,
    private readonly variants: readonly Variant[],
    private readonly below: Below,
  ) {
    this.forms = byForm(variants);
    this.longest = Math.min(algorithm.trials.longest ?? LONGEST, LONGEST);
    this.pending = FIRST_LENGTHS.map((length) => () => this.ofLength(length));
  }

  async run(guide: Guide, { isWanted, judge }: Trial): Promise<void> {
    guide.forget();
    let [attempts, isOpen] = [0, true];
    while (isOpen && attempts < MOST_ATTEMPTS && this.elements < MOST_ELEMENTS) {
      attempts++;
      for (const seed of this.pending.shift()?.() ?? this.neighbour()) {
        const made = assemble(
          this.algorithm,
          layoutOf(seed.input.ranges),
          seed.input,
          seed.variant,
        );
        const takesChance = this.algorithm.predicates?.kind === "random";
        const call = takesChance ? amended(made, { seed: attempts }) : made;
        if (!isOpen || !isWanted(call)) continue;
        this.elements += weightOf(call);
        this.learn(seed, await guide.follow(async () => void (isOpen = await judge(call))));
      }
    }
  }

  private learn(seed: Seed, { branches, constants }: Trail): void {
    const known = this.branches.size;
    for (const [name, times] of branches) this.branches.add(`${name}/${bucketOf(times)}`);
    if (this.branches.size === known) return;
    this.kept.push(seed);
    for (const constant of new Set(constants())) {
      const isUsable = Math.abs(constant) <= Number.MAX_SAFE_INTEGER;
      if (!isUsable || this.constants.includes(constant)) continue;
      if (this.constants.length === MOST_CONSTANTS) return;
      this.constants.push(constant);
      this.pending.push(() => seedsAround(this.algorithm, seed, constant, this.below));
      for (const length of SIDES.map((side) => constant + side))
        if (this.isLength(length)) this.pending.push(() => this.ofLength(length));
    }
  }

  private isLength(number: number): boolean {
    return Number.isInteger(number) && number >= 0 && number <= this.longest;
  }

  /** In the first form, where fast paths are, and in one other. */
  private ofLength(length: number): Seed[] {
    const { algorithm, below, forms } = this;
    return [forms[0][0], pick(this.variants, below)].flatMap((variant) => {
      const shape = variant === forms[0][0] ? SHAPES.random : pick(Object.values(SHAPES), below);
      const seeds = seedsFrom(algorithm, shape(length, below), variant, below);
      return seeds.slice(0, length > 1000 ? 1 : 3);
    });
  }

  private neighbour(): Seed[] {
    const { below, kept, constants } = this;
    if (kept.length === 0) return [];
    const near = (): number => pick(constants, below) + pick(SIDES, below);
    // Of two, the shorter is cheaper and will often do as well.
    const lengths = [near(), near()].filter((number) => this.isLength(number));
    const sizeOf = ({ input }: Seed): number => input.ranges[0].length;
    const [one, other] = [pick(kept, below), pick(kept.slice(-8), below)];
    const seed =
      sizeOf(one) > 2000 && sizeOf(other) < sizeOf(one) ? other : pick([one, other], below);
    const length = lengths.length > 0 ? Math.min(...lengths) : below(64);
    const next = mutated(this.algorithm, seed, { near: near(), length }, below);
    return [below(8) === 0 ? { ...next, variant: pick(this.variants, below) } : next];
  }
}
