/** Most algorithms are described twice. A clause names one source, and these rows add the others. */
import type { Source } from "./clause";
import { BOOST_MINMAX, boostAlgorithm, boostComments, boostPage, boostRange, iso } from "./sources";

/** A source, or how to find it from the algorithm's name. */
type Locator = Source | ((algorithm: string) => Source);
type Row = readonly [algorithms: string, source: Locator, clauses: string];

const section: Locator = (name) => iso(name.replaceAll("_", "."));
const chapter =
  (title: Parameters<typeof boostRange>[1]): Locator =>
  (name) =>
    boostRange(name, title);
const header =
  (folder: string): Locator =>
  (name) =>
    boostComments(`${folder}/${name}`);
const [reading, mutating] = [chapter("non_mutating"), chapter("mutating")];

/** They follow from the effects, and so from any source that describes the algorithm. */
const IMPLIED = ["completes", "bounds", "unchanged", "iterators"];
const OUTPUT = "position rest_untouched";
const SAFETY = "exception stateless";

const IN_THE_DRAFT: readonly Row[] = [
  ["binary_search lower_bound upper_bound", section, "result"],
  ["equal_range", section, "result absent"],
  ["search", iso("alg.search"), "result"],
  ["find_end", iso("alg.find.end"), "comparisons"],
  ["equal", iso("alg.equal"), "result length empty argument_order comparisons mixed_types"],
  ["equal", iso("res.on.functions"), "exception"],
  ["equal", iso("structure.specifications"), "stateless"],
  ["min_element max_element", iso("alg.min.max"), "result comparisons"],
  ["inplace_merge", iso("alg.merge"), "sorted permutation comparisons"],
  ["merge", iso("alg.merge"), `merged ${OUTPUT} comparisons`],
  ["nth_element", iso("alg.nth.element"), "nth permutation comparisons growth"],
  ["partial_sort", section, "smallest sorted_prefix permutation comparisons growth"],
  ["partition", iso("alg.partitions"), "grouped permutation position predicate_calls"],
  ["stable_partition", iso("alg.partitions"), "grouped stable permutation position swaps"],
  ["sort", section, "sorted permutation comparisons"],
  ["stable_sort", section, "sorted stable permutation comparisons"],
  ["copy_backward", iso("alg.copy"), `copied ${OUTPUT} reverse_order assignments`],
  ["remove_if", iso("alg.remove"), "predicate_calls"],
  ["rotate", iso("alg.rotate"), "rotated swaps"],
  ["unique", iso("alg.unique"), "kept position"],
  ["unique_copy", iso("alg.unique"), `kept ${OUTPUT}`],
];

const IN_BOOST_RANGE: readonly Row[] = [
  ["mismatch search_n adjacent_find find_end", reading, "result"],
  ["find count", reading, "result examinations"],
  ["find_if count_if", reading, "result predicate_calls"],
  ["find_first_of", reading, "result comparisons"],
  ["equal", reading, "result length empty work"],
  ["lexicographical_compare", reading, "result prefix comparisons"],
  ["for_each", reading, "visited predicate_calls"],
  ["is_sorted", chapter("new"), "result work"],
  ["merge", mutating, "stable"],
  ["partition", mutating, "swaps"],
  ["make_heap push_heap", chapter("heap"), "heap permutation comparisons"],
  ["pop_heap", chapter("heap"), "top heap permutation comparisons"],
  ["sort_heap", chapter("heap"), "sorted permutation comparisons"],
  ["includes", chapter("set"), "result"],
  ["set_union set_intersection", chapter("set"), `elements ${OUTPUT}`],
  ["set_difference set_symmetric_difference", chapter("set"), `elements ${OUTPUT}`],
  ["erase erase_if", (name) => boostRange(`remove_${name}`, "new"), "kept length"],
  ["next_permutation prev_permutation", chapter("permutation"), "stepped permutation result swaps"],
  ["remove", mutating, "kept position examinations"],
  ["remove_if", mutating, "kept position"],
  ["reverse", mutating, "reversed swaps"],
  ["copy reverse_copy rotate_copy", mutating, `copied ${OUTPUT} assignments`],
  ["copy_n", chapter("new"), "copied rest_untouched assignments"],
  ["remove_copy replace_copy", mutating, `copied ${OUTPUT} examinations`],
  ["remove_copy_if replace_copy_if", mutating, `copied ${OUTPUT} predicate_calls`],
  ["swap_ranges", mutating, "swapped rest_untouched swaps"],
  ["fill generate", mutating, "filled assignments"],
  ["fill_n", mutating, "filled assignments rest_untouched"],
  ["iota", chapter("new"), "filled assignments"],
  ["replace", mutating, "replaced examinations"],
  ["replace_if", mutating, "replaced predicate_calls"],
  ["transform", mutating, `output ${OUTPUT} predicate_calls`],
  ["accumulate", chapter("numeric"), "result predicate_calls"],
  ["inner_product", chapter("numeric"), "result predicate_calls second_calls"],
  ["partial_sum adjacent_difference", chapter("numeric"), `output ${OUTPUT} predicate_calls`],
  ["shuffle", boostRange("random_shuffle", "mutating"), "permutation swaps"],
];

const IN_BOOST_ALGORITHM: readonly Row[] = [
  ["mismatch", boostPage, `result no_mismatch comparisons work ${SAFETY}`],
  ["equal", boostAlgorithm("equal"), "comparisons"],
  ["all_of any_of none_of", boostPage, `result empty predicate_calls ${SAFETY}`],
  ["is_partitioned", boostPage, `result predicate_calls work ${SAFETY}`],
  ["partition_point", boostPage, `result logarithmic ${SAFETY}`],
  ["is_permutation", boostPage, `result length work ${SAFETY}`],
  ["is_sorted is_sorted_until", boostPage("is_sorted", "ordered-hpp"), "result"],
  ["clamp", boostPage("clamp", "clamp-hpp"), "result ties comparisons"],
  ["minmax_element", BOOST_MINMAX, "result empty"],
  ["find_if_not", header("cxx11"), "result"],
  ["copy_n copy_if", header("cxx11"), `copied ${OUTPUT}`],
  ["partition_copy", header("cxx11"), "copied rejected rest_untouched rejects_untouched"],
  ["iota", header("cxx11"), "filled"],
  ["for_each_n", header("cxx17"), "visited predicate_calls position rest_unread"],
  ["reduce transform_reduce", header("cxx17"), "result"],
  ["inclusive_scan exclusive_scan", header("cxx17"), "output"],
  ["transform_inclusive_scan transform_exclusive_scan", header("cxx17"), `output ${OUTPUT}`],
];

/** By clause id. */
export const OTHER_SOURCES = new Map<string, Source[]>();

for (const [algorithms, locator, listed] of [
  ...IN_THE_DRAFT,
  ...IN_BOOST_RANGE,
  ...IN_BOOST_ALGORITHM,
]) {
  for (const algorithm of algorithms.split(" ")) {
    const source = typeof locator === "function" ? locator(algorithm) : locator;
    for (const id of listed.split(" ").map((clause) => `${algorithm}.${clause}`))
      OTHER_SOURCES.set(id, [...(OTHER_SOURCES.get(id) ?? []), source]);
  }
}

/** `first`, and every other source of a clause. `ofMain` are those of the algorithm's main clause. */
export function sourcesOf(id: string, first: Source, ofMain: readonly Source[] = []): Source[] {
  const isImplied = IMPLIED.some((name) => id.endsWith(`.${name}`));
  const all = [first, ...(isImplied ? ofMain : (OTHER_SOURCES.get(id) ?? []))];
  return all.filter(({ title }, at) => all.findIndex((other) => other.title === title) === at);
}
