import { sketch } from "../../../../support/errors";
import type { Recorder } from "./recorder";

/** What an array view reads and writes. It checks its own bounds. */
export interface Cells {
  readonly name: string;
  readonly length: number;
  readonly recorder: Recorder;
  read(index: number): unknown;
  write(index: number, cell: unknown): void;
  /** Only what can shrink has it. */
  readonly resize?: (length: unknown) => void;
}

/** Array methods look these up as they start on a copy. */
const COPYING = new Set<string | symbol>([
  Symbol.iterator,
  Symbol.isConcatSpreadable,
  "constructor",
  "entries",
  "join",
  "toReversed",
  "toSorted",
  "toSpliced",
  "values",
  "with",
]);

/** The index that a key is meant as, or NaN where arithmetic has gone wrong. A name gives none. */
export function indexOf(key: string | symbol): number | undefined {
  if (typeof key === "symbol") return undefined;
  const first = key.charCodeAt(0);
  if (first <= 0x39 && first >= 0x2d) return Number(key);
  return key === "NaN" || key === "undefined" || key === "Infinity" ? NaN : undefined;
}

class ViewTraps implements ProxyHandler<unknown[]> {
  constructor(private readonly cells: Cells) {}

  get(target: unknown[], key: string | symbol): unknown {
    if (key === "length") return this.cells.length;
    const index = indexOf(key);
    if (index !== undefined) return this.cells.read(this.whole(index, key));
    if (COPYING.has(key)) this.cells.recorder.noteBulkCopy();
    return Reflect.get(target, key);
  }

  set(target: unknown[], key: string | symbol, value: unknown): boolean {
    const index = indexOf(key);
    if (index !== undefined) this.cells.write(this.whole(index, key), value);
    else if (key !== "length") return Reflect.set(target, key, value);
    else if (this.cells.resize) this.cells.resize(value);
    else if (value !== this.cells.length)
      this.misuse(`set the fixed length of ${this.cells.name} to ${sketch(value)}`);
    return true;
  }

  has(target: unknown[], key: string | symbol): boolean {
    const index = indexOf(key);
    return index === undefined ? key in target : index >= 0 && index < this.cells.length;
  }

  defineProperty(target: unknown[], key: string | symbol, { value }: PropertyDescriptor): boolean {
    return this.set(target, key, value);
  }

  deleteProperty(target: unknown[], key: string | symbol): boolean {
    if (indexOf(key) === undefined) return Reflect.deleteProperty(target, key);
    // To shorten an array, its methods delete the last elements and then set its length.
    if (this.cells.resize) return true;
    this.misuse(`removed ${this.cells.name}[${String(key)}], though the length is fixed`);
  }

  ownKeys(target: unknown[]): (string | symbol)[] {
    const indexes: string[] = [];
    for (let index = 0; index < this.cells.length; index++) {
      this.cells.recorder.spend();
      indexes.push(String(index));
    }
    return [...indexes, ...Reflect.ownKeys(target)];
  }

  getOwnPropertyDescriptor(
    target: unknown[],
    key: string | symbol,
  ): PropertyDescriptor | undefined {
    if (key === "length") return { value: this.cells.length, writable: true };
    if (indexOf(key) === undefined) return Reflect.getOwnPropertyDescriptor(target, key);
    if (!this.has(target, key)) return undefined;
    // A getter, so that asking whether an index exists is not a read.
    return { get: () => this.get(target, key), enumerable: true, configurable: true };
  }

  private whole(index: number, key: string | symbol): number {
    if (!Number.isInteger(index)) this.misuse(`used ${this.cells.name}[${String(key)}]`);
    return index;
  }

  private misuse(deed: string): never {
    this.cells.recorder.violate("bounds", `it ${deed}`);
  }
}

/** An empty array that can grow, on which each access to an element counts as a move. */
export function scratchArray(recorder: Recorder): unknown[] {
  const count = (key: string | symbol): void => {
    if (indexOf(key) === undefined) return;
    recorder.countUse();
    recorder.moves++;
  };
  return new Proxy([], {
    get: (target, key) => (count(key), Reflect.get(target, key)),
    set: (target, key, value) => (count(key), Reflect.set(target, key, value)),
  });
}

/** An array of fixed length, as far as a candidate can tell, on which every access is seen. */
export function arrayView(cells: Cells): unknown[] {
  return new Proxy([], new ViewTraps(cells));
}
