/** Writes the adapter, and the line that says how each function is bound. */
import type { BoundFunction } from "../binder";
import { hasTwoForms, howOf, inOneLine, kindFor, lacksResult, lambdaOf } from "./convention";
import type { Convention } from "./convention";
import type { Header } from "./header";
import { fullReach, type Reach } from "./reach";
import { categoryName } from "./supply";

const WIDTH = 100;

export interface Bound {
  readonly name: string;
  readonly label: string;
  readonly convention: Convention;
  readonly reach: Reach;
  readonly isStable?: boolean;
  /** It is written although it has this error, so that the run reports it. */
  readonly error?: string;
}

const quoted = (text: string): string => JSON.stringify(text);

/** What the method that it is named after, or the way in which it is called, cannot promise. */
function limitsOf({ meaning, algorithm, passing, wrapping, forms }: Convention): string[] {
  const { anyCost, options = {}, numbers } = meaning;
  const { predicates, clauses } = algorithm;
  const hasTable =
    anyCost &&
    forms.includes("predicate") &&
    predicates?.kind === "equals" &&
    !predicates.equivalence;
  const needs = [
    ...(passing.needs ?? []),
    ...(options.needs ?? []),
    ...(hasTable ? ["equivalence"] : []),
  ];
  const costs = clauses.filter(({ severity, cost }) => cost ?? severity === "slow");
  return [
    needs.length > 0 &&
      `needs(${needs.map((need) => `seqspec::${need.replace("-", "_")}`).join(", ")})`,
    options.longest && `longest(${options.longest})`,
    options.adversary === false && "no_adversary",
    numbers && `within(${numbers.join(", ")})`,
    wrapping.isPointer && "no_nested_calls",
    ...(anyCost ? costs.map(({ name }) => `differs(${quoted(name)}, ${quoted(anyCost)})`) : []),
  ].filter((option) => typeof option === "string");
}

function optionsOf({ label, convention, reach }: Bound, tags: boolean): string[] {
  const { algorithm, passing, forms, element } = convention;
  const full = fullReach(convention);
  const kindsOf = (types: readonly string[]): string =>
    `seqspec::kinds::named(${types.map((type) => quoted(kindFor(algorithm, type) ?? "")).join(", ")})`;
  const isChecked = !element && !passing.copies;
  const options = [
    `label(${quoted(label)})`,
    hasTwoForms(algorithm) && forms.length === 1 && `${forms[0]}_form_only`,
    isChecked &&
      reach.weakest !== full.weakest &&
      `weakest<seqspec::${categoryName(reach.weakest)}>`,
    isChecked && reach.writeOnly !== full.writeOnly && "no_write_only_target",
    passing.copies && "on_copy",
    ...passing.options,
    lacksResult(convention) && "no_result",
    reach.projections && "projections",
    reach.sentinels && "sentinels",
    reach.mixed && "mixed_types",
    ...limitsOf(convention),
    element && `real_only<${kindsOf([element])}>`,
    reach.plainTypes?.length && `real_ranges_of<${kindsOf(reach.plainTypes)}>`,
  ].filter((option) => typeof option === "string");
  return [
    ...[...new Set(options)].map((option) => `seqspec::${option}`),
    ...(tags && isChecked ? ["tags"] : []),
  ];
}

function filled(items: readonly string[], indent: string): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const joined = `${lines.at(-1)} ${item}`;
    if (lines.length > 0 && joined.length <= WIDTH) lines[lines.length - 1] = joined;
    else lines.push(indent + item);
  }
  return lines;
}

function statementOf(bound: Bound, tags: boolean): string[] {
  const lambda = lambdaOf(bound.convention, bound.reach.projections);
  const short = `      ${inOneLine(lambda)},`;
  const options = optionsOf(bound, tags);
  return [
    ...(bound.error ? ["  // Its declaration offers this call, which does not compile."] : []),
    "  adapter.bind(",
    `      seqspec::${bound.convention.algorithm.name},`,
    ...(short.length <= WIDTH && lambda.statements.length === 1
      ? [short]
      : [
          `      ${lambda.head} {`,
          ...lambda.statements.map((line) => `        ${line}`),
          "      },",
        ]),
    ...filled(
      options.map((option, at) => option + (at < options.length - 1 ? "," : ");")),
      "      ",
    ),
  ];
}

export function adapterOf(
  header: Header,
  all: readonly Bound[],
  tags: string | undefined,
  directory: string,
): string {
  const statements = all.flatMap((bound) => statementOf(bound, tags !== undefined));
  const translates = statements.some((line) =>
    /seqspec::(\w+_of|copy_\w+|position_in|found_at|function_pointer)[<(]/.test(
      line.replace("real_ranges_of", ""),
    ),
  );
  return [
    "// Binds a library to seqspec. Where a function is called wrongly here, or documents other",
    "// promises, edit its binding: docs/cpp.md in the seqspec package lists the options.",
    "#include <seqspec.hpp>",
    ...(translates ? ["#include <seqspec/conventions.hpp>"] : []),
    "",
    ...header.inclusion(directory),
    "",
    "int main() {",
    `  seqspec::Adapter adapter(${quoted(header.name)});`,
    ...(tags === undefined ? [] : [`  constexpr auto tags = SEQSPEC_TAGS_OF(${tags});`]),
    ...statements,
    "  return adapter.serve();",
    "}",
    "",
  ].join("\n");
}

export function summaryOf({
  name,
  label,
  convention,
  reach,
  isStable,
  error,
}: Bound): BoundFunction {
  const { algorithm, passing, forms, element, meaning } = convention;
  const full = fullReach(convention);
  const isChecked = !element && !passing.copies && !error;
  const extras = [
    isChecked && reach.weakest !== full.weakest && `${reach.weakest} at the weakest`,
    isChecked && reach.writeOnly !== full.writeOnly && "a random-access target",
    hasTwoForms(algorithm) && forms.length === 1 && `${forms[0]} form only`,
    reach.projections && "projections",
    reach.sentinels && "sentinels",
  ];
  const notes = [
    isStable && `seen to be stable (--function ${name}=stable_sort holds it to that)`,
    meaning.anyCost && `cost not judged, as ${meaning.anyCost}`,
    meaning.numbers && `gets numbers from ${meaning.numbers.join(" to ")}`,
    passing.needs?.includes("non_empty") && "gets no empty range",
  ];
  const weak = reach.weakest === "random-access" ? "" : ` for ${reach.weakest} iterators`;
  const how = [howOf(convention), ...extras].filter(Boolean).join(", ");
  return {
    name,
    algorithm: algorithm.name,
    label,
    how,
    notes: error
      ? [`does not compile${weak}, though it is declared so`]
      : notes.filter((note) => typeof note === "string"),
  };
}
