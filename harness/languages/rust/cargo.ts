/** Builds a Rust adapter as a Cargo package of its own, which lies in the cache. */
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { KITS, NATIVE, type Context, type Location } from "../language";
import { cacheDirectory, cachedBuild, cachedCopy, compile, digest } from "../toolchain";
import { nearestFile, toolError, tryTool, type Tool } from "../toolchain";
import { artifactsIn, inputsOf, isLocal, isStale, packageNameOf, type Artifact } from "./artifacts";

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
  readonly workspace_root: string;
  readonly packages: readonly {
    readonly name: string;
    readonly manifest_path: string;
    readonly targets: readonly { readonly kind: readonly string[] }[];
  }[];
}

/** JSON's strings are TOML's too. */
const quoted = JSON.stringify;

function withAbsolutePaths(toml: string, directory: string): string {
  return toml.replace(
    /\bpath *= *(["'])(.*?)\1/g,
    (_all, _quote, path: string) => `path = ${quoted(resolve(directory, path))}`,
  );
}

/** The lines such as `//! dependency: rand = "0.8"`. */
function statedDependencies(source: string, text: string): string[] {
  return [...text.matchAll(/^\/\/!? *dependency: *(.*)/gm)].map(([, line]) =>
    withAbsolutePaths(line, dirname(source)),
  );
}

const nameIn = (dependency: string): string => dependency.split(/[ =.]/)[0];

/** What the adapter takes from the package around it. */
interface Surroundings {
  /** Its library, unless the adapter states that itself. */
  readonly dependencies: readonly string[];
  /** The `[patch]` tables of its workspace, which decide what code that library is built on. */
  readonly patches: string;
  readonly lock: string;
}

const NO_SURROUNDINGS: Surroundings = { dependencies: [], patches: "", lock: "" };

async function surroundingsOf(manifest: string, stated: readonly string[]): Promise<Surroundings> {
  const cwd = dirname(manifest);
  const args = ["metadata", "--no-deps", "--offline", "--format-version=1"];
  const metadata: Metadata = JSON.parse(await compile(CARGO, args, manifest, { cwd }));
  const root = metadata.workspace_root;
  const tables = readFileSync(join(root, "Cargo.toml"), "utf8").split(/^(?=[ \t]*\[)/m);
  const patches = tables.filter((table) => /^\s*\[\s*patch\b/.test(table)).join("\n");
  const lock = join(root, "Cargo.lock");
  return {
    dependencies: metadata.packages
      .filter(({ manifest_path }) => manifest_path === manifest)
      .filter(({ targets }) => targets.some(({ kind }) => kind.some((k) => /^r?lib$/.test(k))))
      .filter(({ name }) => !stated.map(nameIn).includes(name))
      .map(({ name }) => `${name} = { path = ${quoted(cwd)} }`),
    patches: withAbsolutePaths(patches, root),
    lock: existsSync(lock) ? readFileSync(lock, "utf8") : "",
  };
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

# This profile keeps the checks for overflow and for the preconditions of unsafe functions, and
# enough to tell the lines of a backtrace.
[profile.dev]
opt-level = 1
debug = 1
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

/** Takes Debian's crates if they are enough, or else those that the user's Cargo has locked or gets. */
async function chooseCrates(project: string, source: string, lock: string): Promise<void> {
  const resolveWith = (sources: string, command: string): ReturnType<typeof tryTool> => {
    writeFileSync(join(project, "sources.toml"), sources);
    return tryTool(CARGO, [command, ...flagsFor(project)], { cwd: dirname(source) });
  };
  if (existsSync(DEBIAN_CRATES) && (await resolveWith(FROM_DEBIAN, "generate-lockfile")).isOk)
    return;
  if (lock !== "") writeFileSync(join(project, "Cargo.lock"), lock);
  const result = await resolveWith("", "fetch");
  if (result.isOk) return;
  throw toolError(
    `Cargo cannot get the crates that ${source} needs. Without a registry, install librust-serde-json-dev with apt, and librust-NAME-dev for each other crate.`,
    result,
  );
}

/** Builds the package, and builds its local crates anew if Cargo has missed a change to one. */
async function programOf(project: string, source: string): Promise<string> {
  // All adapters share it, so that the kit is compiled once.
  const flags = [...flagsFor(project), `--target-dir=${join(cacheDirectory(), "rust-target")}`];
  const options = { cwd: dirname(source), env: { CARGO_TERM_COLOR: "never" } };
  const build = async (): Promise<Artifact[]> => {
    const args = ["build", "--message-format=json-render-diagnostics", ...flags];
    const result = await tryTool(CARGO, args, options);
    if (result.isOk) return artifactsIn(result.stdout).filter(isLocal);
    // Warnings come first, and could fill all that is shown.
    const stderr = result.stderr.slice(Math.max(result.stderr.search(/^error/m), 0));
    throw toolError(`${source} does not compile.`, { ...result, stderr });
  };
  let artifacts = await build();
  if (artifacts.some((artifact) => isStale(artifact, project))) {
    const names = new Set(artifacts.map(packageNameOf).filter((name) => name !== "seqspec"));
    const packages = [...names].map((name) => `--package=${name}`);
    await compile(CARGO, ["clean", ...packages, ...flags], source, options);
    artifacts = await build();
  }
  return artifacts.findLast(({ executable }) => executable !== null)?.executable as string;
}

/** Cargo is always asked, as it knows what else has changed. */
export async function buildRust(source: string, context: Context): Promise<Location> {
  const [cwd, text] = [dirname(source), readFileSync(source, "utf8")];
  const stated = statedDependencies(source, text);
  // Cargo names a package by its real path.
  const manifest = cwd === NATIVE ? undefined : nearestFile(realpathSync(cwd), "Cargo.toml");
  const around = manifest ? await surroundingsOf(manifest, stated) : NO_SURROUNDINGS;
  const kit = `seqspec = { path = ${quoted(await cachedCopy(join(KITS, "seqspec-rust"), "."))} }`;
  const lines = [
    ...(stated.map(nameIn).includes("seqspec") ? [] : [kit]),
    ...stated,
    ...around.dependencies,
    around.patches,
  ];
  const key = [source, text, ...lines, around.lock, manifest ? readFileSync(manifest) : ""];
  if (existsSync(DEBIAN_CRATES)) key.push(...readdirSync(DEBIAN_CRATES));
  const name = `adapter-${digest(...key).slice(0, 16)}`;
  const project = await cachedBuild("rust", key, async (directory) => {
    writeFileSync(join(directory, "Cargo.toml"), manifestFor(name, source, lines));
    await chooseCrates(directory, source, around.lock);
    context.onCompile?.(`cargo ${basename(source)}`);
  });
  // The user cannot reach this package's lock file, which would hold a branch where it first was.
  for (const line of stated.filter((each) => /\bgit *=/.test(each)))
    await compile(CARGO, ["update", "-p", nameIn(line), ...flagsFor(project)], source, { cwd });
  const program = await programOf(project, source);
  return { command: { program, args: [], cwd: context.cwd }, inputs: inputsOf(program, project) };
}
