/** Builds a Rust adapter as a Cargo package of its own, which lies in the cache. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { KITS, NATIVE, type Context } from "../language";
import { cacheDirectory, cachedBuild, cachedCopy, compile, digest } from "../toolchain";
import { EXECUTABLE, nearestFile, toolError, tryTool, type Tool } from "../toolchain";

const CARGO: Tool = {
  program: "cargo",
  install: "Install Rust 1.70 or later, with rustup or with apt install cargo-web.",
};

const DEBIAN_CRATES = "/usr/share/cargo/registry";
const FROM_DEBIAN = `[source.crates-io]
replace-with = "seqspec-debian"

[source.seqspec-debian]
directory = "${DEBIAN_CRATES}"
`;

interface Metadata {
  readonly packages: readonly {
    readonly name: string;
    readonly manifest_path: string;
    readonly targets: readonly { readonly kind: readonly string[] }[];
  }[];
}

/** JSON's strings are TOML's too. */
const quoted = JSON.stringify;

/** The lines such as `//! dependency: rand = "0.8"`, with their paths made absolute. */
function statedDependencies(source: string, text: string): string[] {
  return [...text.matchAll(/^\/\/!? *dependency: *(.*)/gm)].map(([, line]) =>
    line.replace(
      /\bpath *= *(["'])(.*?)\1/,
      (_all, _quote, path: string) => `path = ${quoted(resolve(dirname(source), path))}`,
    ),
  );
}

/** The library of the package with this manifest, unless the adapter states it itself. */
async function ownLibrary(manifest: string, stated: readonly string[]): Promise<string[]> {
  const cwd = dirname(manifest);
  const args = ["metadata", "--no-deps", "--offline", "--format-version=1"];
  const { packages }: Metadata = JSON.parse(await compile(CARGO, args, manifest, { cwd }));
  return packages
    .filter(({ manifest_path }) => manifest_path === manifest)
    .filter(({ targets }) => targets.some(({ kind }) => kind.some((k) => /^r?lib$/.test(k))))
    .filter(({ name }) => !stated.some((line) => line.split(/[ =.]/)[0] === name))
    .map(({ name }) => `${name} = { path = ${quoted(cwd)} }`);
}

function manifestFor(name: string, source: string, dependencies: readonly string[]): string {
  return `[workspace]

[package]
name = "${name}"
version = "0.0.0"
edition = "2021"

[[bin]]
name = "${name}"
path = ${quoted(source)}

# This profile keeps the checks for overflow and for the preconditions of unsafe functions.
[profile.dev]
opt-level = 1
debug = false
incremental = false
panic = "unwind"

[dependencies]
${dependencies.join("\n")}
`;
}

const flagsFor = (project: string): string[] => [
  "--quiet",
  `--manifest-path=${join(project, "Cargo.toml")}`,
  `--config=${join(project, "sources.toml")}`,
];

/** Takes Debian's crates if they are enough, or else those that the user's Cargo is set to get. */
async function chooseCrates(project: string, source: string): Promise<void> {
  const lockWith = (sources: string): ReturnType<typeof tryTool> => {
    writeFileSync(join(project, "sources.toml"), sources);
    return tryTool(CARGO, ["generate-lockfile", ...flagsFor(project)], { cwd: dirname(source) });
  };
  if (existsSync(DEBIAN_CRATES) && (await lockWith(FROM_DEBIAN)).isOk) return;
  const result = await lockWith("");
  if (result.isOk) return;
  throw toolError(
    `Cargo cannot get the crates that ${source} needs. Without a registry, install librust-serde-json-dev with apt, and librust-NAME-dev for each other crate.`,
    result,
  );
}

/** The path of the compiled adapter. Cargo is always asked, as it knows what else has changed. */
export async function buildRust(source: string, { onCompile }: Context): Promise<string> {
  const [cwd, text] = [dirname(source), readFileSync(source, "utf8")];
  const stated = statedDependencies(source, text);
  const around = cwd === NATIVE ? undefined : nearestFile(cwd, "Cargo.toml");
  const dependencies = [
    `seqspec = { path = ${quoted(await cachedCopy(join(KITS, "seqspec-rust"), "."))} }`,
    ...stated,
    ...(around ? await ownLibrary(around, stated) : []),
  ];
  const key = [source, text, ...dependencies, around ? readFileSync(around) : ""];
  if (existsSync(DEBIAN_CRATES)) key.push(...readdirSync(DEBIAN_CRATES));
  const name = `adapter-${digest(...key).slice(0, 16)}`;
  const project = await cachedBuild("rust", key, async (directory) => {
    writeFileSync(join(directory, "Cargo.toml"), manifestFor(name, source, dependencies));
    await chooseCrates(directory, source);
    onCompile?.(`cargo ${basename(source)}`);
  });
  // All adapters share it, so that the kit is compiled once.
  const target = join(cacheDirectory(), "rust-target");
  const args = ["build", ...flagsFor(project), `--target-dir=${target}`];
  const env = { CARGO_TERM_COLOR: "never" };
  const result = await tryTool(CARGO, args, { cwd, env });
  if (result.isOk) return join(target, "debug", name + EXECUTABLE);
  // Warnings come first, and could fill all that is shown.
  const stderr = result.stderr.slice(Math.max(result.stderr.search(/^error/m), 0));
  throw toolError(`${source} does not compile.`, { ...result, stderr });
}
