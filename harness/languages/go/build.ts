/** Builds a Go adapter with the kit in reach, and changes nothing in the user's module. */
import { randomUUID } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, isAbsolute, join, resolve } from "node:path";
import { KITS, NATIVE, type Context, type Location } from "../language";
import { cachedBuild, cachedCopy, compile, EXECUTABLE, type Tool } from "../toolchain";
import { trackedBuild } from "../tracked_build";

const GO: Tool = {
  program: "go",
  install: "Install Go 1.19 or later (apt install golang-go).",
};

const DEBIAN_PACKAGES = "/usr/share/gocode";
const KIT_IN_GOPATH = join("src", "seqspec");
const PROGRAM = `adapter${EXECUTABLE}`;

/** Go's own ids do not cover the headers and libraries that C code takes from elsewhere. */
const USES_C = "\tcgo\n";
/** For `go list`: a package's id, and its files, each on a line after a tab. */
const PACKAGE = `{{.BuildID}}
{{if not .Standard}}{{range .GoFiles}}\t{{$.Dir}}/{{.}}
{{end}}{{if or .CgoFiles .SwigFiles .SwigCXXFiles}}${USES_C}{{end}}{{end}}`;

/** What `go env` prints. */
type Settings = Readonly<Record<string, string>>;

interface Module {
  readonly Path: string;
  readonly Version?: string;
}

interface Workspace {
  readonly Use: readonly { readonly DiskPath: string }[] | null;
  readonly Replace: readonly { readonly Old: Module; readonly New: Module }[] | null;
}

type Go = (args: readonly string[], env?: NodeJS.ProcessEnv) => Promise<string>;

/** The modules of the user's workspace and its `replace` lines, or else the module around the adapter. */
async function workspaceOf(go: Go, { GOMOD, GOWORK }: Settings): Promise<[string[], string[]]> {
  if (!GOWORK.endsWith(".work")) return [GOMOD.endsWith("go.mod") ? [dirname(GOMOD)] : [], []];
  const { Use, Replace }: Workspace = JSON.parse(await go(["work", "edit", "-json"]));
  const spelt = ({ Path, Version }: Module): string => {
    if (Version !== undefined) return `${Path}@${Version}`;
    return Path.startsWith(".") || isAbsolute(Path) ? resolve(dirname(GOWORK), Path) : Path;
  };
  return [
    (Use ?? []).map(({ DiskPath }) => resolve(dirname(GOWORK), DiskPath)),
    (Replace ?? []).map(({ Old, New }) => `-replace=${spelt(Old)}=${spelt(New)}`),
  ];
}

/** In a module, the kit joins it in a workspace. Elsewhere, it joins Debian's packages in GOPATH. */
async function environmentFor(
  go: Go,
  settings: Settings,
  isReady: boolean,
): Promise<NodeJS.ProcessEnv> {
  const gopath = await cachedCopy(join(KITS, "seqspec-go"), KIT_IN_GOPATH);
  const [modules, replacements] = isReady ? [[], []] : await workspaceOf(go, settings);
  if (modules.length === 0) {
    const GOPATH = [gopath, settings.GOPATH, DEBIAN_PACKAGES].filter(Boolean).join(delimiter);
    return { GO111MODULE: "off", GOWORK: "off", GOPATH };
  }
  // A project may have a copy of the kit in its workspace already.
  const names = await go(["list", "-m"]);
  const used = /^seqspec$/m.test(names) ? modules : [...modules, join(gopath, KIT_IN_GOPATH)];
  const key = [settings.GOVERSION, ...used, ...replacements];
  const workspace = await cachedBuild("go-work", key, async (directory) => {
    const env = { GOWORK: join(directory, "go.work") };
    await go(["work", "init", ...used], env);
    if (replacements.length > 0) await go(["work", "edit", ...replacements], env);
  });
  // A workspace allows no other mode.
  return { GOWORK: join(workspace, "go.work"), GOFLAGS: `${settings.GOFLAGS} -mod=readonly` };
}

/** Go takes no other spelling of the extension, so such a file is laid over one that has it. */
async function sourceArguments(source: string): Promise<string[]> {
  const usual = source.replace(/\.go$/i, ".go");
  if (usual === source) return [source];
  const directory = await cachedBuild("go-overlay", [source], async (to) =>
    writeFileSync(join(to, "overlay.json"), JSON.stringify({ Replace: { [usual]: source } })),
  );
  return ["-overlay", join(directory, "overlay.json"), usual];
}

/** The cache goes by Go's own id of the adapter and of all that it imports. */
export async function buildGo(source: string, context: Context): Promise<Location> {
  const cwd = dirname(source);
  // Go finds the module by PWD, which must take the same symbolic links as the source's path.
  const go: Go = (args, env) => compile(GO, args, source, { cwd, env: { ...env, PWD: cwd } });
  const settings: Settings = JSON.parse(await go(["env", "-json"]));
  const hasOwnKit = /"[^"\n]+\/internal\/seqspec"/.test(readFileSync(source, "utf8"));
  const env = hasOwnKit ? {} : await environmentFor(go, settings, cwd === NATIVE);
  const files = await sourceArguments(source);
  const ids = await go(["list", "-export", "-deps", "-f", PACKAGE, ...files], env);
  const usesC = ids.includes(USES_C);
  // The ids leave out what only the linker is told. GOGCCFLAGS names a new directory each time.
  const key = [source, ids, JSON.stringify({ ...settings, GOGCCFLAGS: undefined })];
  const directory = await trackedBuild("go", key, async (partial) => {
    context.onCompile?.(`go build ${basename(source)}`);
    // A flag that is new each time keeps Go from taking the C code out of its own cache.
    const unique = `${settings.CGO_CPPFLAGS} -DSEQSPEC_BUILD=${randomUUID().slice(0, 8)}`;
    const args = ["build", "-o", join(partial, PROGRAM), ...files];
    await go(args, usesC ? { ...env, CGO_CPPFLAGS: unique } : env);
    // A source that was edited meanwhile is in the program, but not in the key.
    const after = await go(["list", "-export", "-deps", "-f", PACKAGE, ...files], env);
    return usesC || after !== ids ? undefined : { read: [] };
  });
  return {
    command: { program: join(directory, PROGRAM), args: [], cwd: context.cwd },
    inputs: ids.match(/(?<=^\t).*\.go$/gm) ?? [],
  };
}
