/**
 * Compiles what the package ships, in a fraction of tsc's time: with no type check and no source
 * maps, and with only those declarations that the package's exports lead to.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";

// An import would first scan the whole compiler for its exports.
const ts = createRequire(import.meta.url)("typescript");

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
config.exclude.push("tools");
const parsed = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."));
const unchecked = { noCheck: true, isolatedModules: true, types: [] };
const options = { ...parsed.options, ...unchecked, sourceMap: false, inlineSources: false };

const host = ts.createCompilerHost(options);
host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
// Other packages are not read, so an export whose type comes from one must state it.
host.directoryExists = (path) => basename(path) !== "node_modules" && ts.sys.directoryExists(path);
const parse = host.getSourceFile;
const sources = new Map();
host.getSourceFile = (path, ...rest) => {
  if (!sources.has(path)) sources.set(path, parse(path, ...rest));
  return sources.get(path);
};

/** @param {import("typescript").EmitResult} result */
function assertEmitted({ diagnostics }) {
  if (diagnostics.length === 0) return;
  process.stderr.write(ts.formatDiagnostics(diagnostics, host));
  process.exit(1);
}

function emitCode() {
  const alone = { noResolve: true, noLib: true, declaration: false };
  const program = ts.createProgram(parsed.fileNames, { ...options, ...alone }, host);
  assertEmitted({ diagnostics: program.getSyntacticDiagnostics() });
  assertEmitted(program.emit());
}

function emitDeclarations() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  const entries = Object.values(exports)
    .filter((path) => path.endsWith(".js"))
    .map((path) => resolve(path.replace(/^\.\/dist\/(.*)\.js$/, "$1.ts")));
  const program = ts.createProgram(entries, { ...options, emitDeclarationOnly: true }, host);
  const reached = new Set(entries.map((path) => program.getSourceFile(path)));
  for (const source of reached) {
    const write = (path, text) => {
      host.writeFile(path, text, false);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith(".")) continue;
        const { resolvedModule } = ts.resolveModuleName(fileName, source.fileName, options, host);
        reached.add(program.getSourceFile(resolvedModule.resolvedFileName));
      }
    };
    assertEmitted(program.emit(source, write));
  }
}

emitCode();
emitDeclarations();
