import { SetupError, unknownName } from "../../adapters/errors";
import { hasDefaultForm, type Algorithm } from "../../spec/algorithm";
import type { CallBuffer, Category, Value } from "../../spec/call";
import { ALGORITHM_NAMES, findAlgorithm } from "../../spec/index";
import { findPredicate, predicateNames } from "../../spec/predicates";
import type { Conditions, Expectation, Inputs, Plan, Span } from "./plan";
import { inputCount, PREDICATE_NOUNS, ROLE_PHRASES, roleIndex } from "./roles";

interface StatedRange {
  readonly role: string;
  /** Absent when it lies in the buffer of the range stated before it. */
  readonly values?: readonly Value[];
  readonly bounds?: readonly [number, number];
}

export type FormChoice = "usual" | "every" | "default" | { readonly predicate: string };

function formsFor(algorithm: Algorithm, choice: FormChoice): Plan["forms"] {
  const { name, predicates } = algorithm;
  const plain = hasDefaultForm(algorithm) ? [null] : [];
  if (choice === "usual") return [...plain, ...(predicates?.names.slice(0, 1) ?? [])];
  if (choice === "every") return [...plain, ...(predicates?.names ?? [])];
  if (choice === "default") {
    if (plain.length === 0) throw new SetupError(`${name} always takes a test.`);
    return plain;
  }
  if (!predicates) throw new SetupError(`${name} takes no predicate.`);
  if (findPredicate(choice.predicate)?.recipe.kind === predicates.kind) return [choice.predicate];
  throw unknownName(
    PREDICATE_NOUNS[predicates.kind],
    choice.predicate,
    predicateNames(predicates.kind),
  );
}

/** Gathers what the steps of one scenario say, in any order up to the call. */
export class Draft {
  private readonly ranges: StatedRange[] = [];
  private readonly categories: [role: string | undefined, category: Category][] = [];
  private sweep: Inputs | undefined;
  private conditions: Conditions = {};
  private called: Omit<Plan, "expectations"> | undefined;

  addRange(range: StatedRange): void {
    this.checkOpen();
    if (this.ranges.some(({ role }) => role === range.role)) {
      throw new SetupError(`The scenario gives ${range.role} twice.`);
    }
    this.ranges.push(range);
  }

  setSweep(sweep: Inputs): void {
    this.checkOpen();
    if (this.sweep) throw new SetupError("A scenario has one sweep: split this one in two.");
    this.sweep = sweep;
  }

  pinCategory(category: Category, role?: string): void {
    this.checkOpen();
    this.categories.push([role, category]);
  }

  pin(conditions: Conditions): void {
    this.checkOpen();
    if (Object.keys(conditions).some((key) => key in this.conditions)) {
      throw new SetupError("An earlier step of this scenario has settled that already.");
    }
    this.conditions = { ...this.conditions, ...conditions };
  }

  call(name: string, choice: FormChoice): void {
    this.checkOpen();
    const algorithm = findAlgorithm(name);
    if (!algorithm) throw unknownName("algorithm", name, ALGORITHM_NAMES);
    if (this.sweep && this.ranges.length > 0) {
      throw new SetupError("A scenario has either stated ranges or a sweep, not both.");
    }
    const isPlaced = this.ranges.some((range) => range.bounds) || this.conditions.cString;
    this.called = {
      ...(isPlaced && { padded: false }),
      ...this.conditions,
      algorithm: name,
      inputs: this.sweep ?? this.statedInputs(algorithm),
      forms: formsFor(algorithm, choice),
      categories: this.categoriesFor(algorithm),
    };
  }

  plan(expectations: readonly Expectation[] = []): Plan {
    if (!this.called) throw new SetupError('Nothing has been called: add "When … is called".');
    const readsBuffer = expectations.some(
      (expected) => "part" in expected && expected.part === "buffer",
    );
    return { ...this.called, ...(readsBuffer && { padded: false }), expectations };
  }

  private checkOpen(): void {
    if (this.called)
      throw new SetupError("A scenario has one call, after all its Given steps: split this one.");
  }

  private categoriesFor(algorithm: Algorithm): Plan["categories"] {
    const pinned: (Category | null)[] = algorithm.ranges.map(() => null);
    for (const [role, category] of this.categories) {
      if (role !== undefined) pinned[roleIndex(algorithm, role)] = category;
      else {
        // A write-only target is a matter of its own, unless everything is to be random access.
        algorithm.ranges.forEach(({ weakest }, index) => {
          const isOutput = weakest === "output";
          if (category === "random-access" || isOutput === (category === "output"))
            pinned[index] = category;
        });
        if (!pinned.includes(category))
          throw new SetupError(`${algorithm.name} takes no ${category} iterators.`);
      }
    }
    return pinned;
  }

  private statedInputs(algorithm: Algorithm): Inputs {
    const buffers: CallBuffer[] = [];
    const spans: Span[] = [];
    for (const { role, values, bounds } of this.ranges) {
      if (values) buffers.push(values);
      const buffer = buffers.length - 1;
      if (buffer < 0) throw new SetupError(`No buffer comes before ${role} for it to share.`);
      const [start, end] = bounds ?? [0, buffers[buffer].length];
      if (start > end || end > buffers[buffer].length) {
        throw new SetupError(
          `[${start}, ${end}) does not lie in a buffer of ${buffers[buffer].length} elements.`,
        );
      }
      spans[roleIndex(algorithm, role)] = { buffer, start, end };
    }
    const missing = algorithm.ranges
      .slice(0, inputCount(algorithm))
      .find((_, index) => !spans[index]);
    if (missing)
      throw new SetupError(`${algorithm.name} needs ${ROLE_PHRASES[missing.name]}, or a sweep.`);
    return { kind: "stated", buffers, spans };
  }
}
