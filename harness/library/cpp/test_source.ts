/** Writes one call of a function, and what must hold after it, as C++ that needs no kit. */
import { resultRange, type Role } from "../../../spec/algorithm";
import { elementsOf, lengthOf, type Call } from "../../../spec/call";
import type { RealRange } from "../../../spec/real_range";
import { expectedOf } from "../../languages/expected";
import { sourceTextOf, type SourceText } from "../../languages/source_text";
import { copyName } from "./arguments";
import { KINDS, type Convention } from "./convention";
import { argumentsIn } from "./matching";

/** What the elements must satisfy where more than one order is right. `$` holds them. */
const PROPERTIES: Readonly<Record<string, string | undefined>> = {
  sort: "std::is_sorted($.begin(), $.end(), less)",
  partial_sort_copy: "std::is_sorted($.begin(), std::next($.begin(), expected.size()), less)",
  partition: "std::is_partitioned($.begin(), $.end(), test)",
  make_heap: "std::is_heap($.begin(), $.end(), less)",
  push_heap: "std::is_heap($.begin(), $.end(), less)",
  sort_heap: "std::is_sorted($.begin(), $.end(), less)",
  pop_heap:
    "std::is_heap($.begin(), $.end() - 1, less) && !less($.back(), *std::max_element($.begin(), $.end(), less))",
  partial_sort:
    "std::is_sorted($.begin(), $.begin() + #, less) && (# == 0 || std::none_of($.begin() + #, $.end(), [&](auto x) { return less(x, $[# - 1]); }))",
  nth_element:
    "$.begin() + # == $.end() || (std::none_of($.begin(), $.begin() + #, [&](auto x) { return less($[#], x); }) && std::none_of($.begin() + #, $.end(), [&](auto x) { return less(x, $[#]); }))",
};

const CONTAINERS: Readonly<Record<string, string | undefined>> = {
  input: "std::forward_list",
  forward: "std::forward_list",
  bidirectional: "std::list",
};

/** For a library with iterator tags of its own, which takes pointers but no standard iterators. */
export const ARRAY = `template <class T>
struct Array : std::vector<T> {
  using std::vector<T>::vector;
  T* begin() { return this->data(); }
  T* end() { return this->data() + this->size(); }
};`;

export interface Showing {
  readonly call: Call;
  /** It is made on pointers. */
  readonly hasOwnTags: boolean;
  /** It is the inputs that must be as they were. */
  readonly isOnInputs?: boolean;
  /** The most calls of the predicate, if it is their number that is wrong. */
  readonly mostCalls?: number;
}

class Writer {
  private readonly type: string;

  constructor(
    private readonly convention: Convention,
    private readonly showing: Showing,
    private readonly text: SourceText,
  ) {
    this.type = convention.element ?? /<(.*?)> /.exec(text.inputs[0].statement)?.[1] ?? "int";
  }

  write(): string[] {
    const { algorithm, giving } = this.convention;
    const { mostCalls } = this.showing;
    const isKept = giving.text !== undefined || giving.output?.startsWith("returned");
    const checks =
      mostCalls === undefined
        ? [...this.result(), ...algorithm.ranges.flatMap((role, at) => this.contents(role, at))]
        : [`CHECK(calls <= ${mostCalls});`];
    return [
      ...this.inputs(),
      "",
      `${isKept ? "auto result = " : ""}${this.call()};`,
      "",
      ...checks,
    ];
  }

  private containerOf(role: Role): string {
    const { passing, algorithm } = this.convention;
    const { call, hasOwnTags } = this.showing;
    if (passing.copies === "string") return "std::string";
    const type = role.indexes ? "std::ptrdiff_t" : this.type;
    if (passing.copies) return `std::vector<${type}>`;
    const { category } = call.ranges[algorithm.ranges.indexOf(role)];
    return `${hasOwnTags ? "Array" : (CONTAINERS[category] ?? "std::vector")}<${type}>`;
  }

  private inputs(): string[] {
    const { algorithm, passing } = this.convention;
    const counts = this.showing.mostCalls !== undefined;
    return this.text.inputs.flatMap(({ role: name, value }) => {
      const role = algorithm.ranges.find((each) => each.name === name);
      if (role?.access === "write" && passing.lacksTarget) return [];
      if (role) return `${this.containerOf(role)} ${name} = ${value};`;
      if (name === "middle")
        return `auto middle = std::next(${algorithm.ranges[0].name}.begin(), ${value});`;
      if (name === "count") return `std::ptrdiff_t count = ${value};`;
      if (!value.startsWith("[")) return `${this.type} ${name} = ${value};`;
      if (name === "generator")
        return `auto generator = [turn = 0]() mutable { return ${value}(++turn); };`;
      // Being static, it can be used by a lambda that becomes a function pointer.
      const lambda = counts ? value.replace("{ return", "{ ++calls; return") : value;
      return [...(counts ? ["static long calls = 0;"] : []), `static auto ${name} = ${lambda};`];
    });
  }

  private call(): string {
    const { callee, algorithm, passing, wrapping } = this.convention;
    const { call } = this.showing;
    const texts = argumentsIn(passing, call.predicate ? "predicate" : "default").map(
      ({ text, is }) => (is === "function" ? wrapping.plain.replaceAll("$", text) : text),
    );
    const plain = algorithm.ranges.reduce(
      (text, role, at) =>
        text
          .replaceAll(RegExp(`\\b${copyName(role)}\\b`, "g"), role.name)
          .replaceAll(`seqspec::length_of(${role.name})`, String(lengthOf(call, at)))
          .replaceAll(`seqspec::data_of(${role.name})`, `${role.name}.data()`),
      texts.join(", "),
    );
    return `${callee}(${plain})`;
  }

  private expected(role: string): string | undefined {
    return this.text.expected.find((each) => each.role === role)?.value;
  }

  private result(): string[] {
    const { algorithm, passing, giving } = this.convention;
    const expected = this.expected("result");
    if (giving.text === undefined || expected === undefined) return [];
    const nameOf = (at: number): string => algorithm.ranges[resultRange(algorithm, at)].name;
    const text = (giving.plain ?? giving.text).replaceAll("$", "result").replaceAll("@", nameOf(0));
    const isIndex = passing.copies !== undefined || giving.how?.includes("index") === true;
    if (giving.isPlace) {
      const isThere = `at < ${nameOf(0)}.size() && ${nameOf(0)}[at] == value`;
      const found = this.showing.call.predicate ? `at < ${nameOf(0)}.size()` : isThere;
      return [
        `const std::size_t at = ${text};`,
        `CHECK(${expected === "true" ? found : `at == ${nameOf(0)}.size()`});`,
      ];
    }
    const check = (actual: string, right: string, at: number): string =>
      algorithm.result.startsWith("position") && !isIndex
        ? `CHECK(std::distance(${nameOf(at)}.begin(), ${actual}) == ${right});`
        : `CHECK(${/^[\w.]+$/.test(actual) ? actual : `(${actual})`} == ${right});`;
    const [, first, second] = /^\{("(?:\\.|[^"])*"|[^,]*), (.*)\}$/.exec(expected) ?? [];
    if (first === undefined) return [check(text, expected, 0)];
    return [
      `const auto both = ${text};`,
      check("both.first", first, 0),
      check("both.second", second, 1),
    ];
  }

  private contents(role: Role, at: number): string[] {
    const { algorithm, giving } = this.convention;
    const { call } = this.showing;
    const values = this.expected(role.name);
    if (role.access === "read" && this.showing.isOnInputs) {
      const before = this.text.inputs.find((each) => each.role === role.name)?.value;
      return [`CHECK(${role.name} == ${this.containerOf(role)}${before});`];
    }
    if (values === undefined) return [];
    const isOutput = giving.output !== undefined && at === algorithm.ranges.length - 1;
    const holders = { returned: "result", "returned array": "copy", shortened: role.name };
    const actual = isOutput && giving.output ? holders[giving.output] : role.name;
    const name = algorithm.ranges.slice(0, at).some((each) => this.expected(each.name))
      ? `expected_${role.name}`
      : "expected";
    const end = isOutput || role.shrinks ? `, ${actual}.end()` : "";
    const both = `${name}.begin(), ${name}.end(), ${actual}.begin()${end}`;
    const declarations = [
      ...(actual === "copy"
        ? [`const std::vector copy(result, result + ${role.name}.size());`]
        : []),
      `const std::vector<${this.type}> ${name} = ${values};`,
    ];
    if (expectedOf(call)?.isUnique) return [...declarations, `CHECK(std::equal(${both}));`];
    const property = PROPERTIES[algorithm.name]
      ?.replaceAll("$", actual)
      .replaceAll("#", String(call.middle));
    return [
      ...declarations,
      `CHECK(std::is_permutation(${both}));`,
      ...(property?.includes("less") && !call.predicate ? ["const std::less<> less;"] : []),
      ...(property ? [`CHECK(${property});`] : []),
    ];
  }
}

/** The statements of `main`, unless the call cannot be written out. */
export function statementsOf(convention: Convention, showing: Showing): string[] | undefined {
  const { call } = showing;
  const kind = KINDS[convention.element ?? ""] ?? "";
  // The largest values of a call stand for the ends of a 64-bit type.
  const real: RealRange | undefined = kind.endsWith("int64")
    ? { name: kind, elements: "integer", min: kind.startsWith("u") ? 0 : undefined }
    : undefined;
  const text = sourceTextOf("cpp", call, real);
  const isWhole = call.ranges.every((_, at) => elementsOf(call, at) === call.buffers[at]);
  const statements = text && isWhole ? new Writer(convention, showing, text).write() : undefined;
  return statements?.some((line) => line.includes("seqspec::")) ? undefined : statements;
}
