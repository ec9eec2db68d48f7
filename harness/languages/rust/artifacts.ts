/** Reads what `cargo build --message-format=json` reports. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export interface Artifact {
  readonly package_id: string;
  readonly filenames: readonly string[];
  readonly executable: string | null;
}

export function artifactsIn(stdout: string): Artifact[] {
  return stdout
    .split("\n")
    .filter((line) => line.startsWith('{"reason":"compiler-artifact"'))
    .map((line) => JSON.parse(line) as Artifact);
}

export const isLocal = ({ package_id }: Artifact): boolean => package_id.includes("path+file:");

/** The id is `name 1.0.0 (url)` before Rust 1.77, and then `url#name@1.0.0` or `url/name#1.0.0`. */
export function packageNameOf({ package_id }: Artifact): string {
  const [url, fragment] = package_id.split("#");
  if (package_id.includes(" ") || fragment === undefined) return package_id.split(" ")[0];
  return fragment.includes("@") ? fragment.split("@")[0] : basename(url);
}

/** The files that went into an output, from the dependency file beside it. */
export function inputsOf(output: string, project: string): string[] {
  const stem = basename(output).replace(/\.\w+$/, "");
  const list = [stem, stem.replace(/^lib/, "")]
    .map((name) => join(dirname(output), `${name}.d`))
    .find((path) => existsSync(path));
  if (list === undefined) return [];
  const [rule] = readFileSync(list, "utf8").split("\n");
  const words = rule.slice(rule.indexOf(": ") + 2).match(/(\\ |\S)+/g) ?? [];
  return words.map((word) => resolve(project, word.replaceAll("\\ ", " ")));
}

/**
 * Cargo goes by the time of modification, which a restored or unpacked file has in the past. The
 * time of the last change to its entry cannot be set back.
 */
export function isStale(artifact: Artifact, project: string): boolean {
  return artifact.filenames.some((output) => {
    const builtAt = statSync(output, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    return inputsOf(output, project).some(
      (input) => (statSync(input, { throwIfNoEntry: false })?.ctimeMs ?? 0) > builtAt,
    );
  });
}
