import type { UnderscoreStatic } from "underscore";
import { defineAdapter, type Overload } from "../api";
import { boundByName } from "./array_functions";
import { projectLibrary } from "./project_library";
import { extremeByKey, unorderedSample } from "./selections";
import { COPY, DEFAULT_FORM, INDEX } from "./translation";

const { library: _, version } = projectLibrary<UnderscoreStatic>("underscore");

const sortBy: Overload<"sort"> = {
  ...COPY,
  run: ({ range, less }) => _.sortBy(range.items, less?.key),
};

export default defineAdapter({
  name: "underscore",
  version,
  algorithms: {
    ...boundByName(_, [
      "indexOf",
      "lastIndexOf",
      "includes",
      "findIndex",
      "findLastIndex",
      "every",
      "some",
      "forEach",
      "reduce",
      "reduceRight",
      "map",
      "filter",
      "reject",
      "without",
      "partition",
      "shuffle",
    ]),
    lower_bound: ({ range, value, less }) => _.sortedIndex(range.items, value, less?.key),
    binary_search: {
      ...DEFAULT_FORM,
      differs: { bounds: "it takes arrays, where the place past the end reads as undefined" },
      realRanges: ["Array"],
      realOnly: true,
      ...INDEX,
      run: ({ range, value }) => _.indexOf(range.items, value, true),
    },
    equal: {
      ...DEFAULT_FORM,
      needs: ["reflexive"],
      // To it, 0 and -0 are different values.
      signedZeros: false,
      run: ({ a, b }) => _.isEqual(a.items, b.items),
    },
    // These two are documented to compare numbers alone.
    min: { ...extremeByKey(_.min, _.min), strings: false },
    max: { ...extremeByKey(_.max, _.max), strings: false },
    sort: sortBy,
    stable_sort: sortBy,
    unique_copy: { ...DEFAULT_FORM, ...COPY, run: ({ source }) => _.uniq(source.items, true) },
    sample: unorderedSample((items, count) => _.sample(items, count)),
  },
});
