/** The ways in which a C++ function may take the arguments of an algorithm. Each way is a row. */
import { hasDefaultForm, type Algorithm, type Role } from "../../../spec/algorithm";
import type { PredicateKind } from "../../../spec/predicates";
import type { Shape } from "./parameters";

export type Form = "default" | "predicate";

/** One argument of the library's function. */
export interface Argument {
  readonly text: string;
  readonly is: "range" | "iterator" | "end" | "index" | "value" | "function" | Shape;
  /** The range that it stands for or lies in. */
  readonly role?: Role;
  readonly kind?: PredicateKind;
  /** It is absent in the default form. */
  readonly isOptional?: boolean;
}

/** The arguments in the standard's order. Each is a name of the signature, or a part of a range. */
interface Layout {
  readonly order: string;
  /** Tells it from the algorithm's first layout. */
  readonly label?: string;
  readonly option?: string;
}

/** One way to call a function for an algorithm, but for the result. */
export interface Passing {
  /** A function gets at most one binding of each family. */
  readonly family: string;
  readonly how: string;
  readonly arguments: readonly Argument[];
  readonly options: readonly string[];
  /** The function gets copies of the ranges in these containers, and not the ranges themselves. */
  readonly copies?: "vector" | "string";
  /** The function has no target, so it must return its output. */
  readonly lacksTarget?: boolean;
  /** It is also how the helpers of a function are called. */
  readonly hasBounds?: boolean;
  readonly needs?: readonly string[];
}

const threeIterators = (option: string): Layout => ({
  order: "a b.begin ...",
  label: "three iterators",
  option,
});

/** Where the standard departs from the order of the signature. `...` is the rest, in that order. */
const LAYOUTS: Readonly<Record<string, readonly (string | Layout)[]>> = {
  mismatch: ["...", threeIterators("second_not_shorter")],
  is_permutation: ["...", threeIterators("equal_lengths")],
  swap_ranges: ["...", threeIterators("second_not_shorter")],
  equal_prefix: ["a b.begin ..."],
  inner_product: ["a b.begin ...", { order: "...", label: "two ranges" }],
  transform_binary: ["a b.begin ...", { order: "...", label: "two ranges" }],
  transform_reduce_binary: ["a b.begin ..."],
  partial_sort_copy: ["source target ..."],
  uninitialized_copy_n: ["source.begin count ..."],
  uninitialized_move_n: ["source.begin count ..."],
  copy_n: ["source.begin count ..."],
  copy_backward: ["source target.end"],
  move_backward: ["source target.end"],
  fill_n: ["range.begin count ..."],
  uninitialized_fill_n: ["range.begin count ..."],
  generate_n: ["range.begin ..."],
  for_each_n: ["range.begin ..."],
  destroy_n: ["range.begin ..."],
  iota_n: ["range.begin ..."],
  replace_if: ["range test ..."],
  replace_copy_if: ["source target.begin test ..."],
  inclusive_scan_init: ["source target.begin operation ..."],
  transform_inclusive_scan_init: ["source target.begin operation transform ..."],
  clamp: ["range.three ..."],
  gather: ["range middle ..."],
  sort_subrange: ["range middle count.end ..."],
  partition_subrange: ["range middle count.end ..."],
};

/** The arguments that follow the ranges, under the names of the signature. */
export function othersOf(algorithm: Algorithm): Argument[] {
  const { scalars, names = {}, predicates, second } = algorithm;
  const isOptional = hasDefaultForm(algorithm);
  const functions = [predicates && { ...predicates, name: predicates.kind }, second];
  return [
    ...scalars.map((scalar): Argument => {
      if (scalar === "middle") return { text: scalar, is: "iterator", role: algorithm.ranges[0] };
      if (scalar === "count") return { text: scalar, is: "index" };
      return { text: names[scalar] ?? scalar, is: "value" };
    }),
    ...functions
      .filter((given) => given !== undefined)
      .map(({ name, kind }): Argument => ({ text: name, is: "function", kind, isOptional })),
  ];
}

function wordsOf(algorithm: Algorithm, order: string): string[] {
  const stated = order.split(" ").filter((word) => word !== "...");
  const isStated = (word: string): boolean =>
    stated.some((each) => each.split(".")[0] === word.split(".")[0]);
  const hasMiddle = algorithm.scalars.includes("middle") && !isStated("middle");
  const rest = [
    ...algorithm.ranges.map(({ name, access }, at) => {
      if (at === 0) return hasMiddle ? `${name}.split` : name;
      return access === "write" ? `${name}.begin` : name;
    }),
    ...othersOf(algorithm).flatMap(({ text }) => (text === "middle" ? [] : text)),
  ];
  return [...stated, ...rest.filter((word) => !isStated(word))];
}

function standardArguments(algorithm: Algorithm, order: string, isWhole: boolean): Argument[] {
  const others = othersOf(algorithm);
  return wordsOf(algorithm, order).flatMap((word): Argument[] => {
    const [name, part] = word.split(".");
    const role = algorithm.ranges.find((each) => each.name === name);
    const iterator = (text: string): Argument => ({
      text,
      is: "iterator",
      role: role ?? algorithm.ranges[0],
    });
    if (word === "count.end") return [iterator("middle + count")];
    if (!role) return others.filter(({ text }) => text === name);
    if (part === "three")
      return [0, 1, 2].map((at) => ({ text: `${name}.begin()[${at}]`, is: "value" }));
    if (part === "begin" || part === "end") return [iterator(`${name}.${part}()`)];
    const middle = part === "split" ? [iterator("middle")] : [];
    if (isWhole) return [{ text: name, is: "range", role }, ...middle];
    return [iterator(`${name}.begin()`), ...middle, iterator(`${name}.end()`)];
  });
}

/** As the standard library takes them: ranges, or iterators. */
export function standardPassings(algorithm: Algorithm): Passing[] {
  const layouts = (LAYOUTS[algorithm.name] ?? ["..."]).map((layout): Layout =>
    typeof layout === "string" ? { order: layout } : layout,
  );
  return [true, false].flatMap((isWhole) =>
    layouts.flatMap(({ order, label, option }) => {
      const given = standardArguments(algorithm, order, isWhole);
      const has = (is: string): boolean => given.some((argument) => argument.is === is);
      if (isWhole ? !has("range") : algorithm.ranges[0].shrinks) return [];
      const how = isWhole ? "ranges" : has("iterator") ? (label ?? "iterators") : "values";
      return { family: how, how, arguments: given, options: option ? [option] : [] };
    }),
  );
}

/** What the copy of a range is called. */
export const copyName = ({ name }: Role): string => (name === "range" ? "items" : `${name}_items`);

interface Holder {
  readonly is: Shape;
  readonly how: string;
  /** `$` is the copy. */
  readonly text: string;
  /** It does not know its own length. */
  readonly isBare?: boolean;
}

const HOLDERS: readonly Holder[] = [
  { is: "vector", how: "a vector", text: "$" },
  { is: "vector pointer", how: "a pointer to a vector", text: "&$" },
  { is: "span", how: "a span", text: "std::span($)" },
  { is: "string", how: "a string", text: "$" },
  { is: "pointer", how: "a pointer", text: "seqspec::data_of($)", isBare: true },
  { is: "vector iterator", how: "a vector's iterator", text: "$.begin()", isBare: true },
];

interface Extent {
  readonly how: string;
  /** `$` is the length, and `@` the holder. */
  readonly texts: readonly string[];
  readonly hasBounds?: boolean;
  readonly needs?: readonly string[];
}

const EXTENTS: readonly Extent[] = [
  { how: "", texts: [] },
  { how: " and its end", texts: ["@ + $"] },
  { how: " and a length", texts: ["$"] },
  { how: " and the bounds 0 and n", texts: ["0", "$"], hasBounds: true },
  // Such bounds cannot say that there is no element.
  {
    how: " and the bounds 0 and n - 1",
    texts: ["0", "$ - 1"],
    hasBounds: true,
    needs: ["non_empty"],
  },
];

/** With one range: the order of its holder, its extent and the scalars. Functions come last. */
const ORDERS = ["hes", "hse", "ehs", "she"];

/** The ways to give `middle` as a number, under the names that the table of meanings has. */
const MIDDLES: Readonly<Record<string, string>> = {
  "from 0": "middle - range.begin()",
  "from the end": "range.end() - middle",
};

function copyPassing(
  algorithm: Algorithm,
  [holder, extent, order, counted]: readonly [Holder, Extent, string, string],
  lacksTarget: boolean,
): Passing {
  const [first] = algorithm.ranges;
  const held = (role: Role): Argument => ({
    text: holder.text.replace("$", copyName(role)),
    is: holder.is,
    role,
  });
  const extentOf = (role: Role): Argument[] =>
    (role.access === "write" ? [] : extent.texts).map((text) => ({
      text: text.replace("$", `seqspec::length_of(${role.name})`).replace("@", held(role).text),
      is: text.includes("@") ? "end" : "index",
    }));
  const middle = `static_cast<int>(${MIDDLES[counted].replace("range", first.name)})`;
  const others = othersOf(algorithm).map((other): Argument =>
    other.text === "middle" ? { text: middle, is: "index" } : other,
  );
  const rest = algorithm.ranges.slice(1).filter(({ access }) => !lacksTarget || access !== "write");
  const parts: Record<string, Argument[]> = {
    h: [held(first)],
    e: extentOf(first),
    s: [
      ...rest.flatMap((role) => [held(role), ...extentOf(role)]),
      ...others.filter(({ is }) => is !== "function"),
    ],
  };
  const excludesEnd = algorithm.name === "nth_element" ? ["middle_inside"] : [];
  return {
    family: holder.is,
    how:
      holder.how +
      extent.how +
      ({ hse: " after the value", ehs: " before it", she: " after the value" }[order] ?? "") +
      (counted === "from 0" ? "" : `, counting ${counted}`),
    arguments: [
      ...[...order].flatMap((part) => parts[part]),
      ...others.filter(({ is }) => is === "function"),
    ],
    options: [],
    copies: holder.is === "string" ? "string" : "vector",
    lacksTarget,
    hasBounds: extent.hasBounds,
    needs: [...(extent.needs ?? []), ...excludesEnd],
  };
}

/** As `qsort` takes them. */
function qsortPassing(algorithm: Algorithm): Passing {
  const [role] = algorithm.ranges;
  const less = "seqspec::function_pointer(seqspec::by_address<int>(less))";
  return {
    family: "qsort",
    how: "the arguments of qsort",
    arguments: [
      { text: "seqspec::data_of(items)", is: "pointer", role },
      { text: "items.size()", is: "index" },
      { text: "sizeof(int)", is: "index" },
      { text: less, is: "function pointer" },
    ],
    options: ["no_nested_calls", "no_exceptions"],
    copies: "vector",
  };
}

/** As functions take them that know only vectors or arrays. `middles` narrows the ways to count. */
export function copyPassings(algorithm: Algorithm, middles?: readonly string[]): Passing[] {
  const { name, ranges, scalars } = algorithm;
  const isCounted =
    typeof LAYOUTS[name]?.[0] === "string" && /^\w+\.(begin|three)/.test(LAYOUTS[name][0]);
  if (isCounted || ranges.some(({ indexes }) => indexes) || ranges.length > 3) return [];
  const targets = ranges.filter(({ access }) => access === "write").length;
  const ways = middles ?? (name.startsWith("rotate") ? Object.keys(MIDDLES) : ["from 0"]);
  const counts = scalars.includes("middle") ? ways.filter((way) => way in MIDDLES) : ["from 0"];
  const orders = ranges.length === 1 ? ORDERS : ORDERS.slice(0, 1);
  const passings = HOLDERS.flatMap((holder) =>
    EXTENTS.filter(({ texts }) => (holder.isBare ? texts.length > 0 : !texts[0]?.includes("@")))
      .filter(({ hasBounds }) => !hasBounds || ranges.length === 1)
      .flatMap((extent) =>
        orders.flatMap((order) =>
          counts.map((counted) =>
            copyPassing(algorithm, [holder, extent, order, counted], targets > 0 && !holder.isBare),
          ),
        ),
      ),
  );
  const textOf = (passing: Passing): string =>
    passing.family + passing.arguments.map(({ text }) => text).join();
  const distinct = new Map<string, Passing>();
  for (const passing of passings)
    if (!distinct.has(textOf(passing))) distinct.set(textOf(passing), passing);
  return [
    ...distinct.values(),
    ...(/^(stable_)?sort$/.test(name) ? [qsortPassing(algorithm)] : []),
  ];
}

/** A way to hand a function over. `$` is the kit's. */
export interface Wrapping {
  readonly how: string;
  readonly text: string;
  /** The same without the kit, where `$` is a lambda that captures nothing. */
  readonly plain: string;
  readonly isPointer?: boolean;
  readonly isThreeWay?: boolean;
}

const THREE_WAY = "[](auto x, auto y) -> int { return $(y, x) - $(x, y); }";

export const WRAPPINGS: readonly Wrapping[] = [
  { how: "", text: "$", plain: "$" },
  {
    how: "a three-way comparator",
    text: "seqspec::three_way_of($)",
    plain: THREE_WAY,
    isThreeWay: true,
  },
  { how: "a function pointer", text: "seqspec::function_pointer($)", plain: "$", isPointer: true },
  {
    how: "a pointer to a three-way comparator",
    text: "seqspec::function_pointer(seqspec::three_way_of($))",
    plain: THREE_WAY,
    isPointer: true,
    isThreeWay: true,
  },
];

/** What `lexicographical_compare_three_way` takes in C++20. */
export const ORDERING: Wrapping = {
  how: "",
  text: "[$](const auto& x, const auto& y) { return $.compare(x, y) <=> 0; }",
  plain: "[](auto x, auto y) { return $(y, x) <=> $(x, y); }",
};
