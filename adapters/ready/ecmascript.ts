import { defineAdapter, type Overload } from "../api";
import { ARRAY_METHODS } from "./array_methods";
import { COPY, PREDICATE_FORM, withOptions } from "./translation";

// With no comparator the built-in sort orders numbers as text, so it has no default form.
const SORTING = { ...PREDICATE_FORM, robust: true };

const sorts: Overload<"sort">[] = [
  { label: "sort", ...SORTING, run: ({ range, less }) => range.items.sort(less?.compare) },
  {
    label: "toSorted",
    ...SORTING,
    ...COPY,
    run: ({ range, less }) => range.items.toSorted(less?.compare),
  },
];

export default defineAdapter({
  name: "ecmascript",
  version: `Node.js ${process.versions.node}`,
  // An engine's fast paths are for real arrays alone.
  algorithms: withOptions(
    { realRanges: ["Array", "HoleyArray"] },
    { ...ARRAY_METHODS, sort: sorts, stable_sort: sorts },
  ),
});
