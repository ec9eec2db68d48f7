import { algorithmNamed } from "../../dist/spec/index.js";

/** A call whose ranges each fill a buffer of their own. */
export function callOf(name, buffers, rest = {}) {
  const ranges = algorithmNamed(name).ranges.map(({ name, access }, buffer) => ({
    name,
    buffer,
    start: 0,
    end: buffers[buffer].length,
    category: "random-access",
    writable: access !== "read",
  }));
  return { algorithm: name, buffers, ranges, ...rest };
}
