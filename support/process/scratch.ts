import { spawn, type ChildProcess } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";

/** Its input closes however this process ends. A dying writer may spoil the first attempt. */
const JANITOR = 'read _; rm -rf -- "$0" || { sleep 1; rm -rf -- "$0"; }';

const unfinished = new Set<Scratch>();
// One listener serves all, since Node warns of a leak at the eleventh.
process.on("exit", () => unfinished.forEach((scratch) => scratch.remove()));

/** A directory for unfinished work, which goes when this process does, even if it is killed. */
export class Scratch {
  readonly path: string;
  private readonly janitor: ChildProcess | undefined;

  constructor(parent: string) {
    mkdirSync(parent, { recursive: true });
    this.path = mkdtempSync(join(parent, "part-"));
    unfinished.add(this);
    if (process.platform === "win32") return;
    this.janitor = spawn("/bin/sh", ["-c", JANITOR, this.path], {
      detached: true,
      stdio: ["pipe", "ignore", "ignore"],
    }).on("error", () => {});
  }

  remove(): void {
    unfinished.delete(this);
    rmSync(this.path, { recursive: true, force: true, maxRetries: 3 });
    this.janitor?.kill("SIGKILL");
  }
}
