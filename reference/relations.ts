export type Test<T> = (element: T) => boolean;
export type Equals<T> = (x: T, y: T) => boolean;

/** A strict weak order. */
export type Less<T> = (x: T, y: T) => boolean;

export function identical<T>(x: T, y: T): boolean {
  return x === y;
}

export function ascending<T>(x: T, y: T): boolean {
  return x < y;
}
