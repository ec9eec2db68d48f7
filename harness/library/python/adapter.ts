import { relative } from "node:path";
import { forwardSlashed } from "../../../support/paths";
import { usesText, type Overload } from "../trials/dialect";
import { pythonDialect, TEXT_HELPER } from "./dialect";
import { pathText, type Whereabouts } from "./locate";

const WIDTH = 100;

function literal(value: unknown): string {
  if (typeof value === "boolean") return value ? "True" : "False";
  if (Array.isArray(value)) return `[${value.map(literal).join(", ")}]`;
  if (typeof value !== "object") return JSON.stringify(value);
  return `{${Object.entries(value as object)
    .map((pair) => pair.map(literal).join(": "))
    .join(", ")}}`;
}

function bindLines({ function: subject, algorithm, branches, options }: Overload): string[] {
  const settings = Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${literal(value)}`);
  const parts = [literal(algorithm), pythonDialect.run(subject, branches), settings.join(", ")];
  const whole = `adapter.bind(${parts.join(", ")})`;
  if (whole.length <= WIDTH) return [whole];
  if (parts[1].length + 5 > WIDTH)
    parts[1] = parts[1].replace(/ (if args\.\w+) else /, "\n    $1\n    else ");
  return ["adapter.bind(", ...parts.map((part) => `    ${part},`), ")"];
}

export function adapterText(
  { path, module, project, title }: Whereabouts,
  version: string | undefined,
  overloads: readonly Overload[],
  directory: string,
): string {
  const library = path
    ? `Path(${literal(forwardSlashed(relative(project, path)) || ".")})`
    : literal(module);
  const modules = new Set(overloads.flatMap((overload) => overload.function.module ?? []));
  const about = [module ?? title, ...(version === undefined ? [] : [version])];
  return [
    '"""A seqspec adapter, written by `seqspec init --library`. docs/library.md explains its options."""',
    "",
    "from pathlib import Path",
    "",
    "from seqspec_kit import Adapter, load",
    "",
    `library = load(${library}, project=${pathText(project, directory)})`,
    ...[...modules].map((name) => `load(library.__name__ + ${literal(`.${name}`)})`),
    ...(overloads.some(usesText) ? ["", "", ...TEXT_HELPER, ""] : []),
    "",
    `adapter = Adapter(${about.map(literal).join(", ")})`,
    ...overloads.flatMap(bindLines),
    "adapter.serve()",
    "",
  ].join("\n");
}
