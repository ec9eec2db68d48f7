import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { kitText, type NewFile, type Scaffold } from "../scaffold";
import { nearestFile } from "../toolchain";

const BUILD_FILES = ["pom.xml", "build.gradle", "build.gradle.kts"];

/**
 * Under Maven or Gradle the adapter gets a source folder of its own, which their build leaves alone:
 * there it would need the kit and Gson.
 */
export function javaScaffold(adapter: NewFile): Scaffold | undefined {
  const [build] = BUILD_FILES.flatMap(
    (name) => nearestFile(resolve(dirname(adapter.path)), name) ?? [],
  )
    // The nearest has the longest path.
    .sort((x, y) => dirname(y).length - dirname(x).length);
  if (build === undefined) return undefined;
  const inProject = (path: string): string => relative(".", join(dirname(build), path));
  const path = `src/seqspec/java/${basename(adapter.path)}`;
  const moved = { ...adapter, path: inProject(path) };
  if (!/jupiter|useJUnitPlatform/i.test(readFileSync(build, "utf8")))
    return { adapter: moved, others: [], advice: [] };
  const runner = inProject("src/test/java/seqspec/Seqspec.java");
  return {
    adapter: moved,
    others: [{ path: runner, text: kitText("runners", "Seqspec.java"), isShared: true }],
    advice: [
      "For JUnit, add this to a test class:",
      "",
      `  @TestFactory Stream<DynamicTest> algorithms() throws Exception { return seqspec.Seqspec.tests("--adapter", "${path}"); }`,
    ],
  };
}
