import type { Gives, OverloadOptions } from "../../adapters/api";

/** One thing that a function's name may mean, and how much of it the name promises. */
export interface Meaning {
  readonly algorithm: string;
  /** The share of the trials that must fit, where the name often means something else. */
  readonly share?: number;
  /** Why the name promises nothing about cost. */
  readonly anyCost?: string;
  /** What the method that it names cannot take. */
  readonly options?: Pick<OverloadOptions, "longest" | "adversary" | "needs">;
  /** The method goes by the digits or the size of numbers, and may refuse others than these. */
  readonly numbers?: readonly [least: number, greatest: number];
  /** The conventions for its result, where the name rules out the others. */
  readonly gives?: readonly Gives[];
  /** The ways to count `middle`, likewise. */
  readonly middle?: readonly string[];
  /** A keyword argument that selects this meaning. It is bound beside the function's other one. */
  readonly keyword?: readonly [name: string, value: string];
}

type Row = readonly [names: string, ...meanings: Meaning[]];

const each = (algorithms: string, traits?: Omit<Meaning, "algorithm">): Meaning[] =>
  algorithms.split(" ").map((algorithm) => ({ algorithm, ...traits }));
const sorts = (methods: string): string => methods.replace(/\S+/g, "$&_sort");

/** A common word, which may name something else. */
const LOOSE = { share: 0.7 };
/** A name that usually means something else, which agrees with the algorithm on many inputs. */
const EXACT = { share: 1 };
const UNSAID = { anyCost: "its name promises no order of growth" };
const COPY = { gives: ["fresh copy"] } as const;

const ORDERING: Row[] = [
  [
    "sort sort_with order_by",
    { algorithm: "sort" },
    { algorithm: "stable_sort", keyword: ["kind", "stable"] },
  ],
  ["sorted to_sorted sorted_copy", ...each("sort", COPY)],
  [
    sorts("merge heap intro tim pdq spin spread smooth poplar ska power tournament unstable") +
      " pdqsort_branchless bottom_up_merge_sort top_down_merge_sort natural_merge_sort",
    { algorithm: "sort" },
  ],
  [
    sorts("quick q randomized_quick random_quick dual_pivot_quick three_way_quick tree") +
      " quick_sort_3_way quick_sort_3_partition",
    {
      algorithm: "sort",
      anyCost: "the method is quadratic at worst",
      options: { longest: 1100, adversary: false },
    },
  ],
  [
    sorts(
      "bubble insertion insert binary_insertion selection select gnome cocktail shaker cocktail_shaker " +
        "comb cycle shell pancake odd_even exchange strand patience circle double",
    ),
    { algorithm: "sort", anyCost: "the method is quadratic at worst", options: { longest: 200 } },
  ],
  [
    sorts("radix lsd_radix msd_radix"),
    { algorithm: "sort", anyCost: "it does not sort by comparing", numbers: [0, 2 ** 31 - 1] },
  ],
  [
    sorts("counting count bucket pigeonhole pigeon flash"),
    {
      algorithm: "sort",
      anyCost: "it does not sort by comparing",
      numbers: [0, 2000],
      options: { longest: 1100 },
    },
  ],
  [sorts("stable flat_stable stable_merge") + " sort_stable", { algorithm: "stable_sort" }],
  ["stable_sorted", ...each("stable_sort", COPY)],
  ["nth_element", { algorithm: "nth_element", middle: ["from 0"] }],
  [
    "quickselect introselect floyd_rivest",
    { algorithm: "nth_element", options: { longest: 1100, adversary: false } },
  ],
  ["kth_smallest nth_smallest select_kth kth_element kth_number", ...each("nth_element", UNSAID)],
  ["nsmallest smallest_n k_smallest bottom_k", ...each("partial_sort_copy", UNSAID)],
  [
    "partition",
    ...each("partition partition_copy", LOOSE),
    { algorithm: "nth_element", ...EXACT, middle: ["from 0"] },
  ],
  ["merge", ...each("merge", LOOSE)],
  [
    "merge_sorted merge_sorted_arrays merge_sorted_lists sorted_merge merge_two_sorted",
    { algorithm: "merge" },
  ],
  ["heapify build_heap build_max_heap build_min_heap", ...each("make_heap", LOOSE)],
  ["heappush", { algorithm: "push_heap" }],
  ["heappop", { algorithm: "pop_heap" }],
  ["is_max_heap is_min_heap", { algorithm: "is_heap" }],
  ["is_non_decreasing", { algorithm: "is_sorted" }],
  [
    "is_ordered is_ascending is_increasing",
    ...each("is_sorted is_increasing is_strictly_increasing", EXACT),
  ],
  ["union sorted_union", ...each("set_union", EXACT)],
  ["intersection intersect sorted_intersection", ...each("set_intersection", EXACT)],
  ["difference", ...each("set_difference adjacent_difference", EXACT)],
  ["symmetric_difference", ...each("set_symmetric_difference", EXACT)],
  ...["union", "intersection", "difference", "symmetric_difference"].map((name): Row => [
    `set_${name}`,
    ...each(`set_${name}`, LOOSE),
  ]),
];

const SEARCHING: Row[] = [
  [
    "bisect_left sorted_index binary_search_left leftmost_insertion_point",
    { algorithm: "lower_bound" },
  ],
  ["bisect_right sorted_last_index binary_search_right", { algorithm: "upper_bound" }],
  ["sorted_index", { algorithm: "partition_point", ...LOOSE }],
  ["bisect insertion_point insertion_index search_insert", ...each("upper_bound lower_bound")],
  [
    "searchsorted",
    { algorithm: "lower_bound" },
    { algorithm: "upper_bound", keyword: ["side", "right"] },
  ],
  [
    "binary_search bsearch bin_search binary_find",
    ...each("binary_search lower_bound upper_bound partition_point"),
  ],
  ["sorted_index_of sorted_last_index_of sorted_includes", { algorithm: "binary_search" }],
  [
    "exponential_search galloping_search fibonacci_search ternary_search jump_search",
    ...each("binary_search", UNSAID),
  ],
  [
    "interpolation_search",
    { algorithm: "binary_search", ...UNSAID, numbers: [-(2 ** 31), 2 ** 31] },
  ],
  ["linear_search sequential_search sentinel_linear_search", ...each("find contains find_if")],
  [
    "search",
    ...each("contains search find_if", LOOSE),
    ...each("binary_search", { ...LOOSE, ...UNSAID }),
  ],
  ["index_of", ...each("find search")],
  ["index", ...each("find", LOOSE)],
  ["find", ...each("find find_if search", LOOSE)],
  ["find_index find_first find_first_index index_where first_index", ...each("find_if find")],
  ["locate", ...each("find_if", LOOSE)],
  ["last_index_of", ...each("find_backward find_end")],
  ["rfind rindex", ...each("find_end find_backward")],
  ["find_last_index find_last last_index_where rlocate", ...each("find_if_backward find_backward")],
  ["includes contains is_included_in isin", ...each("contains contains_subrange", LOOSE)],
  [
    "kmp kmp_search kmp_match knuth_morris_pratt knuth_morris_pratt_search boyer_moore boyer_moore_search " +
      "boyer_moore_horspool boyer_moore_horspool_search horspool rabin_karp rabin_karp_search z_search " +
      "string_search substring_search pattern_search find_pattern find_substring find_sublist " +
      "find_subarray index_of_sublist index_of_subarray strstr",
    ...each("search contains_subrange", UNSAID),
  ],
  ["has_prefix", { algorithm: "starts_with" }],
  ["has_suffix", { algorithm: "ends_with" }],
];

const INSPECTING: Row[] = [
  [
    "equal equals eq is_equal is_deep_equal deep_equal arrays_equal shallow_equal",
    ...each("equal", LOOSE),
  ],
  ["palindrome check_palindrome", ...each("is_palindrome", LOOSE)],
  ["is_anagram are_anagrams is_permutation_of", { algorithm: "is_permutation" }],
  ["compare_arrays compare_lists", ...each("lexicographical_compare_three_way", EXACT)],
  [
    "lexicographic_compare lex_compare lexicographical_compare",
    ...each("lexicographical_compare_three_way lexicographical_compare"),
  ],
  ["every all all_match", ...each("all_of", LOOSE)],
  ["some any any_match", ...each("any_of", LOOSE)],
  ["none none_match", ...each("none_of", LOOSE)],
  [
    "count count_of count_occurrences frequency quantify count_where",
    ...each("count count_if", LOOSE),
  ],
  ["min minimum amin least find_min", ...each("min min_element", LOOSE)],
  ["max maximum amax greatest find_max", ...each("max max_element", LOOSE)],
  ["argmin min_index least_index index_of_min", { algorithm: "min_element" }],
  ["argmax max_index greatest_index index_of_max", { algorithm: "max_element" }],
  ["min_element", { algorithm: "min_element" }, { algorithm: "min" }],
  ["max_element", { algorithm: "max_element" }, { algorithm: "max" }],
  ["extent", ...each("minmax", LOOSE)],
  ["clamp clip", ...each("clamp_range clamp", LOOSE)],
];

const REARRANGING: Row[] = [
  ["reverse flip", ...each("reverse reverse_copy", LOOSE)],
  ["reversed to_reversed", { algorithm: "reverse_copy" }],
  ["rotate roll", ...each("rotate rotate_copy", LOOSE)],
  ["rotate_left left_rotate", ...each("rotate rotate_copy", { middle: ["from 0"] })],
  ["rotate_right right_rotate", ...each("rotate rotate_copy", { middle: ["from the end"] })],
  ["unique uniq dedupe dedup remove_duplicates", ...each("unique unique_copy", { share: 0.8 })],
  [
    "sorted_uniq unique_justseen drop_repeats dedupe_adjacent remove_adjacent_duplicates remove_consecutive_duplicates",
    ...each("unique unique_copy"),
  ],
  // These often take out only the first match.
  ["remove erase", ...each("erase erase_if remove remove_copy remove_copy_if", EXACT)],
  ["remove_all", ...each("erase erase_if remove remove_copy remove_copy_if", LOOSE)],
  ["remove_if", ...each("remove_if erase_if remove_copy_if")],
  ["pull remove_erase erase_element_by_value", ...each("erase", LOOSE)],
  ["remove_erase_if", { algorithm: "erase_if" }],
  ["without", ...each("remove_copy", LOOSE)],
  ["filter", ...each("copy_if", LOOSE)],
  ["reject filterfalse filter_not", ...each("remove_copy_if", LOOSE)],
  ["take_while", { algorithm: "copy_while" }],
  ["take_until", ...each("copy_until", EXACT)],
  ...["copy", "move", "fill", "generate", "transform", "gather"].map((word): Row => [
    word,
    ...each(word, LOOSE),
  ]),
  ["replace", ...each("replace replace_copy", EXACT)],
  ["previous_permutation", { algorithm: "prev_permutation" }],
  [
    "shuffle shuffled random_shuffle fisher_yates fisher_yates_shuffle knuth_shuffle",
    { algorithm: "shuffle" },
  ],
  ["sample sample_size reservoir_sample", ...each("sample", LOOSE)],
];

const FOLDING: Row[] = [
  ["map", ...each("transform", LOOSE)],
  ["each side_effect", ...each("for_each", LOOSE)],
  ["reduce fold foldl reduce_left", ...each("fold_left")],
  ["reduce_right foldr", { algorithm: "fold_right" }],
  ["sum", ...each("accumulate reduce", LOOSE)],
  ["accumulate", ...each("accumulate partial_sum")],
  [
    "cumsum cumulative_sum prefix_sum prefix_sums running_sum",
    ...each("partial_sum", { share: 0.6 }),
  ],
];

/**
 * The names that the algorithms go by, each with what it may mean. Where a name leaves the promise
 * open, it means the weakest. An algorithm's own name needs no row.
 */
export const MEANINGS: readonly Row[] = [
  ...ORDERING,
  ...SEARCHING,
  ...INSPECTING,
  ...REARRANGING,
  ...FOLDING,
];

/** The classes that are made of an array in order to try their methods. */
export const CONTAINERS = /^(vector|deque|(array_?|link(ed)?_?|doubly_?linked_?)list)$/i;
