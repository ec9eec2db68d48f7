import { NOTICE, type Output } from "./output";
import { scalarName, SIGNATURES, type Signature } from "./table";

const SCALARS = { value: "Value", secondValue: "SecondValue", middle: "Middle", count: "Count" };

function range(role: Signature["ranges"][number], at: number): string {
  const access = role.shrinks ? "shrink" : role.indexes ? "indexes" : role.access;
  const categories = [role.weakest, ...(role.extra ? [role.extra] : [])];
  return `Range<${at}, Access::${access}, ${categories.join(", ").replaceAll("-", "_")}>`;
}

function traitsOf({ name, numeric, extras, scalars }: Signature): string {
  const traits = [
    numeric && "numeric",
    extras.includes("mixedTypes") && (scalars.includes("value") ? "mixed_value" : "mixed_range"),
    extras.includes("projections") && "projections",
    extras.includes("sentinels") && "sentinels",
    name === "sample" && "revisits_target",
  ].filter((trait) => trait !== false);
  return (traits.length > 0 ? traits : ["none"]).map((trait) => `trait::${trait}`).join(" | ");
}

function synopsis(row: Signature): string {
  const functions = [row.function, row.second?.name].filter((name) => name !== undefined);
  return [
    ...row.ranges.map(({ name }) => name),
    ...row.scalars.map((scalar) => scalarName(row, scalar)),
    ...functions.map((name) => name + (row.optional ? "..." : "")),
  ].join(", ");
}

function constant(row: Signature, number: number): string {
  const data = [...row.ranges.map(range), ...row.scalars.map((scalar) => SCALARS[scalar])];
  const functions = [
    ...(row.function ? [`Function<Kind::${row.function}>`] : []),
    ...(row.second ? [`Second<Kind::${row.second.kind}>`] : []),
  ];
  const [always, optional] = row.optional ? [data, functions] : [[...data, ...functions], []];
  const returns = row.result === "ignored" ? "nothing" : row.result;
  return `// ${row.name}(${synopsis(row)})
inline constexpr Algorithm<${number}, Returns::${returns}, ${traitsOf(row)},
    Always<${always.join(", ")}>, Optional<${optional.join(", ")}>>
    ${row.name}{${[`"${row.name}"`, ...row.resultRanges].join(", ")}};`;
}

export function cpp(): Output[] {
  const text = `// ${NOTICE}
// The algorithms, each with the arguments that its binding gets, in order.
// clang-format off
#pragma once

#include "signature.hpp"

namespace seqspec {
namespace argument::table {

${SIGNATURES.map(constant).join("\n")}

}  // namespace argument::table

using namespace argument::table;

namespace detail {
// By number.
inline constexpr const char* algorithm_names[] = {
${SIGNATURES.map(({ name }) => `    "${name}",`).join("\n")}
};
}  // namespace detail

}  // namespace seqspec
`;
  return [{ path: "adapters/kits/seqspec/algorithms.hpp", text }];
}
