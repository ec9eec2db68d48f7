import { argumentLists, type Kit } from "../kit";

/** By option and value. */
const CONSTANTS: Readonly<Record<string, string | undefined>> = {
  "forms default": "default_form_only",
  "forms predicate": "predicate_form_only",
  "writeOnly false": "no_write_only_target",
  "lengths equal": "equal_lengths",
  "lengths second-not-shorter": "second_not_shorter",
  "strings false": "no_strings",
  "fractions false": "no_fractions",
  "signedZeros false": "no_signed_zeros",
  "huge false": "no_virtual_ranges",
  "exceptions false": "no_exceptions",
  "throwingElements false": "no_throwing_elements",
  "nested false": "no_nested_calls",
  "adversary false": "no_adversary",
  "rangeReturns true": "range_returns(f)",
  "cString true": "c_strings(f)",
  "lowMemory true": "low_memory",
  "mixedTypes true": "mixed_types",
  "robust true": "robust",
  "projections true": "projections",
  "sentinels true": "sentinels",
  "realRanges true": "real_ranges",
  "realOnly true": "real_only<seqspec::kinds::pointers>",
  "ties first": "ties_first",
  "ties last": "ties_last",
};

const qualified = (word: unknown): string => `seqspec::${String(word).replaceAll("-", "_")}`;

export const cppKit: Kit = {
  name: "cpp",
  title: "C++",
  lacks: [],
  lacksOnReal: [
    "huge",
    "nested",
    "adversary",
    "throwingElements",
    "rangeReturns",
    "cString",
    "mixedTypes",
    "projections",
    "sentinels",
  ],
  spell: (setting) => {
    const { option, value } = setting;
    if (option === "weakest") return `seqspec::weakest<${qualified(value)}>`;
    if (option === "needs") return `seqspec::needs(${[value].flat().map(qualified).join(", ")})`;
    if (option === "label" || option === "differs" || option === "unobserved")
      return argumentLists(setting)
        .map((list) => `seqspec::${option}(${list})`)
        .join(", ");
    const constant = CONSTANTS[`${option} ${String(value)}`];
    return constant && `seqspec::${constant}`;
  },
};
