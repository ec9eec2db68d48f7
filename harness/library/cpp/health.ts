/** Makes sure that a header compiles beside the standard library, or says what it would take. */
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { clipped, SetupError } from "../../../support/errors";
import { diagnosticsOf, type Diagnostic } from "../../languages/cpp/diagnostics";
import { textOf } from "../../languages/cpp/objects";
import { cachedBuild, type ToolResult } from "../../languages/toolchain";
import type { Header } from "./header";

const STANDARD_HEADERS = ["algorithm", "cstdint", "functional", "optional", "string", "vector"];
const MOST_SWITCHES = 4;
const MOST_ERRORS = 3;

/** A library for bare metal defines parts of `std` itself, and has a macro that turns them off. */
function switchesFor([first]: readonly Diagnostic[], cwd: string): string[] {
  if (!first?.message.includes("redefinition")) return [];
  const tested = textOf(resolve(cwd, first.file)).matchAll(/(?:defined\W*|ifn?def\s+)(\w+)/g);
  const names = [...tested].map(([, name]) => name);
  const offered = names.filter((name) => /(FORCE|USE|USING|HAS|HAVE)_ST[DL](_|$)/.test(name));
  return [...new Set(offered)].slice(0, MOST_SWITCHES);
}

async function macroNeeded(header: Header, directory: string): Promise<string> {
  const { compiler, name } = header;
  const source = join(directory, "header.cpp");
  const lines = [...STANDARD_HEADERS.map((each) => `#include <${each}>`), ...header.inclusion()];
  writeFileSync(source, `${lines.join("\n")}\n`);
  const check = (...flags: string[]): Promise<ToolResult> =>
    compiler.check(source, ["-w", ...flags]);
  const { isOk, stderr, ending } = await check();
  if (isOk) return "";

  const errors = diagnosticsOf(stderr);
  for (const macro of switchesFor(errors, compiler.context.cwd))
    if ((await check(`-D${macro}`)).isOk) return macro;
  let advice =
    "If it needs a macro or another header first, put -DNAME or -include FILE in CXXFLAGS.";
  for (const flag of ["-std=c++2b", "-std=c++20"]) {
    if (!(await check(flag)).isOk) break;
    advice = `It does with a later standard: add ${flag} to CXXFLAGS.`;
  }
  const said = errors
    .slice(0, MOST_ERRORS)
    .map(({ file, line, message }) => clipped(`${file}:${line}: ${message}`));
  throw new SetupError(
    `${name} does not compile. ${advice}\n${said.join("\n") || clipped(stderr.trim()) || `The compiler ${ending}.`}`,
  );
}

/** The header, with a macro of its own if it needs one. It rejects if that does not compile. */
export async function compiling(header: Header): Promise<Header> {
  const directory = await cachedBuild("header", [header.fingerprint], async (to) =>
    writeFileSync(join(to, "macro.txt"), await macroNeeded(header, to)),
  );
  const macro = readFileSync(join(directory, "macro.txt"), "utf8");
  return macro === "" ? header : header.with(macro);
}
