import type { Less, OverloadOptions } from "../../../../adapters/api";
import type { Algorithm } from "../../../../spec/algorithm";
import type { Call } from "../../../../spec/call";
import type { Observation } from "../../../../spec/observation";
import type { Extent } from "./extent";
import type { Arguments } from "./functions";
import { ignorePrinting } from "./guards";
import { INSTRUMENTED, observe, type Runnable } from "./observe";
import { CheckedRange } from "./range";
import { gathered, Untranslated } from "./returned";
import type { Store } from "./store";

/** An element on which `<` and `-` follow the call's order. */
class Comparable {
  constructor(
    readonly element: unknown,
    private readonly key: (element: unknown) => unknown,
  ) {}

  valueOf(): unknown {
    return this.key(this.element);
  }
}

const unwrapped = (cell: unknown): unknown => (cell instanceof Comparable ? cell.element : cell);
const isIndex = (key: string | symbol): boolean => typeof key === "string" && key < "A";

/** Reading a lent array that comes back as the result is no work of the library's. */
const lent = new WeakMap<object, unknown[]>();
const uncounted = (result: unknown): unknown => lent.get(result as object) ?? result;

/** An array that behaves as any other does. Accesses are only counted. */
class LentArray implements ProxyHandler<unknown[]> {
  readonly array: unknown[];
  private isWritten = false;

  constructor(
    private readonly store: Store,
    private readonly cells: unknown[],
    private readonly start: number,
    private readonly end: number,
    isMetered: boolean,
  ) {
    this.array = isMetered ? new Proxy(cells, this) : cells;
    this.isWritten = !isMetered;
    lent.set(this.array, cells);
  }

  get(cells: unknown[], key: string | symbol): unknown {
    if (isIndex(key)) this.store.recorder.countRead(0);
    else if (key === "shift") return this.shift;
    return Reflect.get(cells, key);
  }

  set(cells: unknown[], key: string | symbol, value: unknown): boolean {
    if (isIndex(key)) this.store.recorder.countWrite(0);
    this.isWritten = true;
    return Reflect.set(cells, key, value);
  }

  /** Engines drop the first element without moving the rest, so it counts as one read. */
  private readonly shift = (): unknown => {
    this.store.recorder.countRead(0);
    this.isWritten = true;
    return this.cells.shift();
  };

  /** Returns how much longer it has become. */
  giveBack(): number {
    if (this.isWritten) this.store.replace(this.start, this.end, this.cells.map(unwrapped));
    return this.cells.length - (this.end - this.start);
  }
}

class PlainRange extends CheckedRange {
  wrap: ((element: unknown) => unknown) | undefined;
  #items: LentArray | undefined;
  #buffer: LentArray | undefined;
  readonly #extent: Extent;

  constructor(
    extent: Extent,
    all: readonly Extent[],
    private readonly isMetered = true,
  ) {
    super(extent, all);
    this.#extent = extent;
  }

  override get items(): unknown[] {
    return (this.#items ??= this.#lend(this.start, this.end)).array;
  }

  override get buffer(): unknown[] {
    return (this.#buffer ??= this.#lend(0, this.#extent.store.length)).array;
  }

  twin(): PlainRange {
    return new PlainRange(this.#extent, []);
  }

  /** Returns the length that the function left it with, if that has changed. */
  giveBack(): number | undefined {
    const growth = (this.#buffer?.giveBack() ?? 0) + (this.#items?.giveBack() ?? 0);
    if (growth < 0 && this.#extent.capacity !== undefined) this.#extent.end += growth;
    return growth === 0 ? undefined : this.end - this.start + growth;
  }

  #lend(start: number, end: number): LentArray {
    const store = this.#extent.store;
    const cells = store.copy(start, end);
    return new LentArray(
      store,
      this.wrap ? cells.map(this.wrap) : cells,
      start,
      end,
      this.isMetered,
    );
  }
}

function wrapperFor(
  { less }: Arguments,
  operators: OverloadOptions["operators"],
): PlainRange["wrap"] {
  if (!operators || !less) return undefined;
  const { key } = less as Less<unknown>;
  const keyOf = operators === "less" ? key : (element: unknown): number => -key(element);
  return (element) => new Comparable(element, keyOf);
}

/** Makes one call of an ordinary function, which gets ordinary arrays and may print. */
export function observePlain(
  algorithm: Algorithm,
  run: Runnable,
  call: Call,
  operators?: OverloadOptions["operators"],
  isMetered = true,
): Observation {
  const ranges: PlainRange[] = [];
  const lend: Runnable = (args) => {
    // A function may use up its inputs, so two of them are never one array.
    if (args.b && args.b === args.a) args.b = ranges[1] = ranges[0].twin();
    const wrap = wrapperFor(args, operators);
    for (const range of ranges) range.wrap = wrap;
    if (wrap && "value" in args) args.value = wrap(args.value);
    const giveBack = (): number | undefined => ranges.map((range) => range.giveBack())[0];
    try {
      const value = gathered(uncounted(run(args)), call);
      const opened = Array.isArray(value) && wrap ? value.map(unwrapped) : unwrapped(value);
      return new Untranslated(opened, giveBack());
    } catch (thrown) {
      giveBack();
      throw thrown;
    } finally {
      ignorePrinting();
    }
  };
  const seen = observe(algorithm, lend, call, {
    ...INSTRUMENTED,
    range: (extent, all) => (ranges[ranges.length] = new PlainRange(extent, all, isMetered)),
  });
  // No access is illegal on an ordinary array, and their order is not traced.
  const violations = seen.violations?.length ? seen.violations : undefined;
  return { ...seen, read: undefined, written: undefined, violations };
}
