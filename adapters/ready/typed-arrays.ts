import { defineAdapter, type Range } from "../api";
import { ARRAY_METHODS } from "./array_methods";
import { PREDICATE_FORM, withOptions } from "./translation";

/** The first gets every scenario, and holds every number. */
const KINDS = [
  "Float64Array",
  "Float32Array",
  "Int8Array",
  "Uint8Array",
  "Uint8ClampedArray",
  "Int16Array",
  "Uint16Array",
  "Int32Array",
  "Uint32Array",
  "BigInt64Array",
  "BigUint64Array",
];

/** What a visitor is given cannot be seen on a real range, so for_each could get no verdict. */
const METHODS = Object.fromEntries(
  Object.entries(ARRAY_METHODS).filter(([name]) => name !== "for_each"),
) as Omit<typeof ARRAY_METHODS, "for_each">;

const typed = ({ items }: Range<unknown>): Float64Array => items as unknown as Float64Array;

export default defineAdapter({
  name: "typed-arrays",
  version: `Node.js ${process.versions.node}`,
  algorithms: withOptions(
    { realRanges: KINDS, realOnly: true },
    {
      ...METHODS,
      sort: ({ range, less }) => typed(range).sort(less?.compare),
      // With no comparator it puts -0 before 0, which tie by <.
      stable_sort: {
        ...PREDICATE_FORM,
        run: ({ range, less }) => typed(range).sort(less?.compare),
      },
      copy: {
        unobserved: ["result"],
        run: ({ source, target }) => (typed(target).set(typed(source)), target.last),
      },
      copy_backward: {
        unobserved: ["result"],
        run: ({ source, target }) => {
          const offset = target.items.length - source.items.length;
          typed(target).set(typed(source), offset);
          return offset;
        },
      },
    },
  ),
});
