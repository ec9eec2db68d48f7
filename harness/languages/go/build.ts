/** Builds a Go adapter with the kit in reach, and changes nothing in the user's module. */
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { KITS, NATIVE, type Context } from "../language";
import { cachedBuild, cachedCopy, compile, EXECUTABLE, type Tool } from "../toolchain";

const GO: Tool = {
  program: "go",
  install: "Install Go 1.19 or later (apt install golang-go).",
};

const DEBIAN_PACKAGES = "/usr/share/gocode";
const KIT_IN_GOPATH = join("src", "seqspec");
const PROGRAM = `adapter${EXECUTABLE}`;

interface Settings {
  readonly GOMOD: string;
  readonly GOWORK: string;
  readonly GOPATH: string;
  readonly GOFLAGS: string;
  readonly GOVERSION: string;
}

interface Workspace {
  readonly Use: readonly { readonly DiskPath: string }[] | null;
}

type Go = (args: readonly string[], env?: NodeJS.ProcessEnv) => Promise<string>;

/** The directories of the user's workspace, or else of the module around the adapter. */
async function modulesOf(go: Go, { GOMOD, GOWORK }: Settings): Promise<string[]> {
  if (!GOWORK.endsWith(".work")) return GOMOD.endsWith("go.mod") ? [dirname(GOMOD)] : [];
  const { Use }: Workspace = JSON.parse(await go(["work", "edit", "-json"]));
  return (Use ?? []).map(({ DiskPath }) => resolve(dirname(GOWORK), DiskPath));
}

/** In a module, the kit joins it in a workspace. Elsewhere, it joins Debian's packages in GOPATH. */
async function environmentFor(go: Go, isReady: boolean): Promise<NodeJS.ProcessEnv> {
  const settings: Settings = JSON.parse(
    await go(["env", "-json", "GOMOD", "GOWORK", "GOPATH", "GOFLAGS", "GOVERSION"]),
  );
  const gopath = await cachedCopy(join(KITS, "seqspec-go"), KIT_IN_GOPATH);
  const modules = isReady ? [] : await modulesOf(go, settings);
  if (modules.length === 0) {
    const GOPATH = [gopath, settings.GOPATH, DEBIAN_PACKAGES].filter(Boolean).join(delimiter);
    return { GO111MODULE: "off", GOWORK: "off", GOPATH };
  }
  const used = [...modules, join(gopath, KIT_IN_GOPATH)];
  const workspace = await cachedBuild(
    "go-work",
    [settings.GOVERSION, ...used],
    async (directory) => {
      await go(["work", "init", ...used], { GOWORK: join(directory, "go.work") });
    },
  );
  // A workspace allows no other mode.
  return { GOWORK: join(workspace, "go.work"), GOFLAGS: `${settings.GOFLAGS} -mod=readonly` };
}

/** The path of the compiled adapter. The cache goes by Go's own id of it and all that it imports. */
export async function buildGo(source: string, { onCompile }: Context): Promise<string> {
  const cwd = dirname(source);
  const go: Go = (args, env) => compile(GO, args, source, { cwd, env });
  const env = await environmentFor(go, cwd === NATIVE);
  const ids = await go(["list", "-export", "-deps", "-f", "{{.BuildID}}", source], env);
  const directory = await cachedBuild("go", [source, ids], async (partial) => {
    onCompile?.(`go build ${basename(source)}`);
    await go(["build", "-o", join(partial, PROGRAM), source], env);
  });
  return join(directory, PROGRAM);
}
