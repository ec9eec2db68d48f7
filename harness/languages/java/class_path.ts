import { existsSync, readdirSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { SetupError } from "../../../support/errors";

const SYSTEM_JARS = "/usr/share/java";

export interface Jar {
  /** Its file's name, without a version and an extension. */
  readonly name: string;
  readonly debianPackage: string;
}

function expanded(entry: string): string[] {
  if (basename(entry) !== "*") return existsSync(entry) ? [entry] : [];
  const names = existsSync(dirname(entry)) ? readdirSync(dirname(entry)).sort() : [];
  return names.filter((name) => /\.jar$/i.test(name)).map((name) => join(dirname(entry), name));
}

/** What `CLASSPATH` names, and then the system's copy of each of these jars. */
export function classPathWith(jars: readonly Jar[], cwd: string): string[] {
  const given = (process.env.CLASSPATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .flatMap((entry) => expanded(resolve(cwd, entry)));
  const lacking = jars.filter(({ name }) => !given.some((path) => basename(path).startsWith(name)));
  const found = lacking.map(({ name, debianPackage }) => {
    const path = join(SYSTEM_JARS, `${name}.jar`);
    if (existsSync(path)) return path;
    throw new SetupError(
      `There is no ${name}.jar. Install it (apt install ${debianPackage}), or add it to CLASSPATH.`,
    );
  });
  return [...given, ...found];
}
