import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { clipped, SetupError } from "../../../support/errors";
import { cacheDirectory, digest, type ToolResult } from "../toolchain";

/** The Debian package that has each header or library, by a part of the compiler's complaint. */
const HEADERS: readonly [string, string][] = [
  ["nlohmann/", "nlohmann-json3-dev"],
  ["boost/", "libboost1.81-dev (or another libboost-dev)"],
  ["range/v3/", "librange-v3-dev"],
  ["hwy/", "libhwy-dev"],
  ["thrust/", "libthrust-dev"],
  ["pdqsort", "pdqsort-dev"],
];
const PACKAGES: readonly [RegExp, string][] = [
  ...HEADERS.map(([start, name]): [RegExp, string] => [
    new RegExp(`${start}\\S+?(: No such file|' file not found)`),
    name,
  ]),
  [
    /(cannot|unable to) find (library )?-lc\+\+|'(algorithm|c?std\w+)' file not found/,
    "libc++-dev and libc++abi-dev",
  ],
  [/unrecognized command.line option .-stdlib/, "clang, and set CXX=clang++,"],
  [/(cannot find|cannot open).*libclang_rt/, "libclang-rt-dev"],
];

const MOST_LINES = 8;

/** Keeps all that the compiler said, and gives the file, unless the cache cannot be written. */
export function keepLog(source: string, output: string): string | undefined {
  const folder = join(cacheDirectory(), "logs");
  const path = join(folder, `${basename(source)}-${digest(source).slice(0, 8)}.log`);
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, output);
    return path;
  } catch {
    return undefined;
  }
}

function adviceOn(stderr: string): string {
  const missing = PACKAGES.find(([complaint]) => complaint.test(stderr))?.[1];
  if (missing) return ` Install ${missing} with apt, or add its directory to CXXFLAGS with -I.`;
  return /undefined (reference|symbol)|cannot find -l|library not found/i.test(stderr)
    ? " Name the libraries in LDLIBS, as -lname, and their directories in LDFLAGS, with -L."
    : "";
}

export function compileError(
  source: string,
  { stderr, ending }: ToolResult,
  verb: "compile" | "link" = "compile",
): SetupError {
  const lines = stderr.trim().split("\n");
  const errors = lines.filter((line) =>
    /error:|cannot find|undefined reference|multiple def/.test(line),
  );
  const shown = (errors.length > 0 ? errors : lines)
    .slice(0, MOST_LINES)
    .map((line) => clipped(line));
  const log = shown.length < lines.length ? keepLog(source, stderr) : undefined;
  return new SetupError(
    [
      `${source} does not ${verb}.${adviceOn(stderr)}`,
      shown.join("\n") || `The compiler ${ending}.`,
      ...(log ? [`The compiler's whole output is in ${log}`] : []),
    ].join("\n"),
  );
}
