import type { Call, Value } from "../../../../spec/call";
import type { Predicate } from "../../../../spec/predicates";
import { sketch } from "../../../../support/errors";
import { Adversary } from "./adversary";
import { DISORDERED } from "./disorder";
import { checkMixed, Element, Key } from "./element";
import type { Recorder } from "./recorder";

/** The main function of one call: it counts its uses, and throws or nests as the call asks. */
export class CountingPredicate {
  /** The exception, once it has been thrown. */
  thrown: Error | undefined;
  adversary: Adversary | undefined;

  /** `reveal` gives the value of a plain element, where elements are not opaque. */
  constructor(
    private readonly call: Call,
    private readonly recorder: Recorder,
    private readonly makeNestedCall: (() => void) | undefined,
    private readonly reveal?: (cell: unknown) => Value | null,
  ) {}

  /** Some libraries go by how many parameters a function declares. */
  relation({ holds, sortKey, recipe }: Predicate): object {
    const { call, recorder } = this;
    if (call.adversary !== undefined) return this.adversarial(holds, sortKey);
    if (call.disorder) return this.disordered(DISORDERED[call.disorder]);
    const isMixed = call.mixed && call.value === undefined;
    const isPlain =
      !isMixed && !call.projection && !call.throwOn && !this.makeNestedCall && !recorder.compared;
    const relation = (x: unknown, y: unknown): boolean => {
      if (isPlain && Element.is(x) && Element.is(y)) {
        recorder.comparisons++;
        recorder.countUse();
        return holds(Element.reveal(x), Element.reveal(y));
      }
      this.count();
      if (isMixed) checkMixed(x, y);
      return holds(this.open(x), this.open(y));
    };
    relation.compare = (x: unknown, y: unknown): number => {
      this.count();
      recorder.threeWay++;
      const left = this.open(x);
      const right = this.open(y);
      return holds(left, right) ? -1 : holds(right, left) ? 1 : 0;
    };
    relation.key = (x: unknown): Value => {
      const value = this.openForKey(x);
      return recipe.relation === "always" ? 0 : sortKey(value);
    };
    return relation;
  }

  count(): void {
    this.recorder.comparisons++;
    this.use();
  }

  open(argument: unknown): Value {
    if (!Element.is(argument)) return this.openPlain(argument);
    const id = Element.idOf(argument);
    if (this.call.projection && id >= 0 && !(argument instanceof Key))
      this.recorder.violate("bounds", "it gave the predicate an element that was not projected");
    this.recorder.compared?.add(id);
    return Element.reveal(argument);
  }

  private openPlain(argument: unknown): Value {
    const isCharacter = this.call.cString && typeof argument === "string";
    const value = isCharacter ? argument : (this.reveal?.(argument) ?? null);
    if (value === null) {
      this.recorder.violate(
        "bounds",
        `it gave the predicate ${sketch(argument)}, which is no element`,
      );
    }
    this.recorder.compared = undefined;
    return value;
  }

  private openForKey(argument: unknown): Value {
    this.recorder.keys++;
    this.recorder.compared = undefined;
    this.use();
    return this.open(argument);
  }

  private use(): void {
    const { recorder } = this;
    recorder.countUse();
    this.makeNestedCall?.();
    const { throwOn } = this.call;
    if (throwOn === undefined || recorder.comparisons + recorder.keys !== throwOn) return;
    this.thrown = new Error("the predicate throws, as the scenario asks");
    throw this.thrown;
  }

  private ordering(
    compare: (x: unknown, y: unknown) => number,
    key: (x: unknown) => Value,
  ): object {
    return Object.assign((x: unknown, y: unknown) => compare(x, y) < 0, { compare, key });
  }

  private adversarial(holds: Predicate["holds"], sortKey: Predicate["sortKey"]): object {
    const adversary = new Adversary(this.call.buffers[0].length, this.call.adversary as number);
    const idOf = (x: unknown): number => (this.open(x), Element.idOf(x as Element));
    this.adversary = adversary;
    return this.ordering(
      (x, y) => {
        this.count();
        const [i, j] = [idOf(x), idOf(y)];
        adversary.meet(i, j);
        const { values } = adversary;
        return holds(values[i], values[j]) ? -1 : holds(values[j], values[i]) ? 1 : 0;
      },
      (x) => (this.openForKey(x), sortKey(adversary.settle(idOf(x)))),
    );
  }

  private disordered(compare: (x: number, y: number, turn: number) => number): object {
    return this.ordering(
      (x, y) => {
        this.count();
        return compare(this.open(x) as number, this.open(y) as number, this.recorder.comparisons);
      },
      (x) => {
        const value = this.openForKey(x);
        return this.call.disorder === "nan" && value === 0 ? NaN : value;
      },
    );
  }
}
