/** A repeatable whole number in `[0, limit)`. */
export type Below = (limit: number) => number;

function mix(state: number): number {
  const first = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return (second ^ (second >>> 15)) >>> 0;
}

/** A stream of numbers that depends on every bit of the seed, and on the name. */
export function randomStream(seed: number, name: string): Below {
  // A variable of the closure would be boxed anew at each draw.
  const state = new Int32Array(1);
  for (const character of `${seed}/${name}`) state[0] = mix(state[0] + character.charCodeAt(0));
  return (limit) => Math.floor((mix((state[0] += 0x9e3779b9 | 0) | 0) / 2 ** 32) * limit);
}

export function pick<T>(options: readonly T[], below: Below): T {
  return options[below(options.length)];
}
