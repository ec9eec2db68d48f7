import { describe, it } from "node:test";
import { expectKitToMatchTable } from "../support/kit_table.mjs";
import { needs } from "../support/toolchains.mjs";

const isTruth = (algorithm) => algorithm === "equal" || algorithm === "is_palindrome";
const lines = (bindings, line) => bindings.map(line).join("\n");
/** Real ranges are asked for by type, and other options by a method. */
const parted = ({ option, words }) => (option.startsWith("real") ? [words, ""] : ["", words]);

const python = (bindings) => `from seqspec_kit import Adapter
adapter = Adapter("x")
${lines(
  bindings,
  ({ algorithm, label, words }) =>
    `adapter.bind("${algorithm}", lambda args: ${isTruth(algorithm) ? "True" : 0}, ${label}, ${words})`,
)}
adapter.serve()`;

const java = (bindings) => `import seqspeckit.*;
public class Table { public static void main(String[] unused) throws Exception {
var adapter = new Adapter("x", null);
${lines(bindings, ({ option, algorithm, label, words }) => {
  const body = algorithm === "stable_sort" ? "{}" : isTruth(algorithm) || 0;
  const [kind, rest] = option === "realOnly" ? [`${words},`, ""] : ["", words];
  return `adapter.bind(Algorithms.${algorithm.toUpperCase()}, ${kind} args -> ${body})${label}${rest};`;
})}
adapter.serve(); } }`;

const GO_FUNCTIONS = {
  lower_bound: "f[E]",
  stable_sort: "func([]E) {}",
  copy: "func(a, b []E) int { return 0 }",
  equal: "func(a, b []E) bool { return true }",
  find_not: "func([]E, E) int { return 0 }",
  is_palindrome: "func([]E) bool { return true }",
  max_element: "func([]E) int { return 0 }",
};

const go = (bindings) => `package main
import "seqspec"
type E = seqspec.Element
func f[T any](func(func(T) bool), T, func(x, y T) bool) int { return 0 }
func main() {
adapter := seqspec.NewAdapter("x", "1")
${lines(bindings, (binding) => {
  const [{ algorithm, label }, [types, rest]] = [binding, parted(binding)];
  return `adapter.Bind("${algorithm}", ${types || GO_FUNCTIONS[algorithm]})${label}${rest}`;
})}
adapter.Serve()
}`;

const RUST_CLOSURES = {
  lower_bound: "|iter, less| 0usize",
  stable_sort: "|range| ()",
  copy: "|iter, output| 0usize",
  equal: "|a, b| true",
  is_palindrome: "|range| true",
};

const rust = (bindings) => `#![allow(unused)]
fn main() {
let mut adapter = seqspec::Adapter::new("x", "1");
seqspec::bind!(adapter, lower_bound, |iter, key| 0usize).label("keyed");
${lines(bindings, (binding) => {
  const [{ algorithm, label }, [types, rest]] = [binding, parted(binding)];
  const closure = RUST_CLOSURES[algorithm] ?? "|range| 0usize";
  return `seqspec::bind!(adapter, ${algorithm} ${types}, ${closure})${label}${rest};`;
})}
adapter.serve();
}`;

const CPP_BODIES = { stable_sort: "", copy: "return (rest.begin(), ...);" };

// Only the handshake names the real ranges here: to compile them all would take minutes.
const cpp = (bindings) => `#include <seqspec.hpp>
int main() {
seqspec::Adapter adapter("x");
${lines(bindings, ({ option, algorithm, label, words }) => {
  const body = isTruth(algorithm) ? "return true;" : CPP_BODIES[algorithm];
  const f = option === "cString" ? "[](auto...) { return true; }" : "first";
  const function_ = body === undefined ? "first" : `[](auto, auto... rest) { ${body} }`;
  const options = [label, words.replace("(f)", `(${f})`)].filter(Boolean);
  return `adapter.bind(seqspec::${algorithm}, ${function_}, ${options});`;
}).replace(/^/, "const auto first = [](auto range, auto...) { return range.begin(); };\n")}
return adapter.serve();
}`;

describe("the table of kits holds", () => {
  for (const [name, file, write, force] of [
    ["python", "table.py", python, (option) => `${option}=True`],
    ["java", "Table.java", java, (option) => `.option("${option}", true)`],
    ["go", "table.go", go, (option) => `.Option("${option}", true)`],
    ["rust", "table.rs", rust, (option) => `.option("${option}", true)`],
    ["cpp", "table.cpp", cpp],
  ])
    it(`for ${name}`, needs(name), () => expectKitToMatchTable(name, file, write, force));
});
