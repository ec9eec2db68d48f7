import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { KITS } from "../language";
import { cachedBuild } from "../toolchain";
import { trackedBuild } from "../tracked_build";
import { compileError } from "./compile_error";
import type { Compiler } from "./compiler";
import { OBJECT, type Compiled } from "./objects";

const KIT = join(KITS, "seqspec");

/** The host looks up the run-time library's way to throw, which older C libraries keep apart. */
export const HOST_LIBRARIES = process.platform === "linux" ? ["-ldl"] : [];

/** A copy of the kit of 0.2.0 has its own server, but leaves this to seqspec for real ranges. */
const formerHost = (kit: string): string => `#include <optional>
#include "${kit}/adapter.hpp"
#include "${kit}/real/unit.hpp"
static std::optional<seqspec::Adapter>& host() {
  static std::optional<seqspec::Adapter> adapter;
  return adapter;
}
seqspec::Bindings& seqspec::real::open_host(const std::string& name, const std::string& version) {
  return host().emplace(name, version);
}
int seqspec::real::serve_host() { return host()->serve(); }
`;

/** The kit's fixed part, which is compiled once for each compiler and its flags. */
export class Hosts {
  private readonly objects = new Map<string, Promise<string>>();

  constructor(private readonly compiler: Compiler) {}

  /** Starts on the host that the main source is likely to need, to compile both at once. */
  async prepare(): Promise<void> {
    const copy = join(dirname(this.compiler.recipe.source), "seqspec");
    const hasOtherKit = existsSync(join(copy, "adapter.hpp")) && !isOurs(copy);
    if (!hasOtherKit) await this.objectOf(join(KIT, "host.hpp"));
  }

  /** What these objects must be linked with, which is nothing if one has the server in it. */
  async neededBy(objects: readonly Compiled[]): Promise<string[]> {
    const files = objects.flatMap(({ notes }) => notes.kitFiles);
    const find = (name: string): string | undefined => files.find((at) => basename(at) === name);
    const adapter = find("adapter.hpp");
    if (adapter === undefined || find("wire.hpp")) return [];
    const kit = dirname(adapter);
    return [await this.objectOf(join(isOurs(kit) ? KIT : kit, "host.hpp"))];
  }

  /** The same for a batch of real ranges from this object's source. */
  async neededByBatchOf(objects: readonly Compiled[]): Promise<string[]> {
    const files = objects[0].notes.kitFiles;
    const adapter = files.find((path) => basename(path) === "adapter.hpp");
    if (adapter === undefined || existsSync(join(dirname(adapter), "host.hpp")))
      return this.neededBy(objects);
    const text = formerHost(dirname(adapter));
    const folder = await cachedBuild("host-source", [text], async (to) =>
      writeFileSync(join(to, "host.cpp"), text),
    );
    return [await this.objectOf(join(folder, "host.cpp"))];
  }

  private objectOf(path: string): Promise<string> {
    const object = this.objects.get(path) ?? this.compile(path);
    this.objects.set(path, object);
    return object;
  }

  private async compile(path: string): Promise<string> {
    const { compiler } = this;
    const tell = (): void => compiler.context.onCompile?.(`${compiler.name} seqspec's kit`);
    const directory = await trackedBuild("kit", [...compiler.identity, path], async (to) => {
      const source = { path, flags: ["-x", "c++"] };
      const step = await compiler.compile([to, OBJECT], source, [], ["-w", "-g0"], tell);
      if (!step.isOk) throw compileError(path, step);
      return step.inputs;
    });
    return join(directory, OBJECT);
  }
}

/** A copy that `init` made of this very kit can share its host with every other project. */
function isOurs(copy: string): boolean {
  const isSame = (name: string): boolean =>
    existsSync(join(copy, name)) &&
    readFileSync(join(copy, name)).equals(readFileSync(join(KIT, name)));
  return copy === KIT || kitHeaders().every(isSame);
}

/** The files of the kit's folder. */
export function kitHeaders(): string[] {
  return readdirSync(KIT, { recursive: true, encoding: "utf8" }).filter((name) =>
    name.endsWith(".hpp"),
  );
}
