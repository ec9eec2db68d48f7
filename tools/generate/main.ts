/** Writes all that follows from spec/. With `--check` it names what is not current, and fails. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format, getFileInfo, resolveConfig } from "prettier";
import { PACKAGE_ROOT } from "../../support/package_root";
import { indexes } from "./indexes";
import type { Output } from "./output";

/** Each exports a function of its own name. They load the specification, which needs the indexes. */
const EMITTERS = [
  "table", // Each kit with a compiled table has one here.
  "cpp",
  "typescript",
  "docs",
  "kits",
  "schema",
  "python",
  "java",
  "rust",
  "go",
];

async function emitted(name: string): Promise<Output[]> {
  const module: Record<string, () => Output[]> = await import(`./${name}.js`);
  return module[name]();
}

async function formatted(filepath: string, text: string): Promise<string> {
  const ignorePath = join(PACKAGE_ROOT, ".prettierignore");
  const { ignored, inferredParser } = await getFileInfo(filepath, { ignorePath });
  if (ignored || !inferredParser) return text;
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}

async function generate(flags: readonly string[]): Promise<void> {
  const emitters = flags.includes("--indexes") ? [] : EMITTERS;
  for (const { path, text } of [
    ...indexes(),
    ...(await Promise.all(emitters.map(emitted))).flat(),
  ]) {
    const file = join(PACKAGE_ROOT, path);
    const wanted = await formatted(file, text);
    if (existsSync(file) && readFileSync(file, "utf8") === wanted) continue;
    if (!flags.includes("--check")) writeFileSync(file, wanted);
    else {
      process.stderr.write(`${path} is not current. Run: npm run generate\n`);
      process.exitCode = 1;
    }
  }
}

void generate(process.argv.slice(2));
