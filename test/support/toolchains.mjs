import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { cacheDirectory } from "../../dist/harness/languages/toolchain.js";

function finds(compiler, header, ...flags) {
  const args = ["-std=c++17", ...flags, "-E", "-x", "c++", "-"];
  const input = `#include <nlohmann/json_fwd.hpp>\n#include <${header}>\n`;
  return spawnSync(compiler, args, { input, stdio: ["pipe", "ignore", "ignore"] }).status === 0;
}

function onPath(...names) {
  const paths = process.env.PATH.split(delimiter).flatMap((directory) =>
    names.map((name) => join(directory, name)),
  );
  return paths.find(existsSync);
}

const hasModule = (name) => spawnSync(SYSTEM_PYTHON, ["-c", `import ${name}`]).status === 0;
const hasJar = (name) => onPath("javac") && existsSync(`/usr/share/java/${name}.jar`);
export const CRATES = "/usr/share/cargo/registry";
const X_EXP = "/usr/share/gocode/src/golang.org/x/exp/slices";

const hasCrate = (name) =>
  existsSync(CRATES) && readdirSync(CRATES).some((each) => each.startsWith(`${name}-`));

/** The one that sees the packages of Debian. */
export const SYSTEM_PYTHON = "/usr/bin/python3";

export const chromium = () => process.env.CHROMIUM ?? onPath("chromium", "chromium-browser");

/** Where `.ci/install` puts it, or else on the path. */
export const actionlint = () =>
  [join(cacheDirectory(), "actionlint/bin/actionlint")].find(existsSync) ?? onPath("actionlint");

const TOOLCHAINS = {
  cpp: ["g++ and nlohmann-json3-dev", () => finds("g++", "algorithm")],
  cmake: ["cmake, make and g++", () => onPath("cmake") && finds("g++", "algorithm")],
  boost: ["libboost1.81-dev", () => finds("c++", "boost/version.hpp")],
  "libc++": [
    "clang, libc++-dev and libc++abi-dev",
    () => finds("clang++", "algorithm", "-stdlib=libc++"),
  ],
  "libc++-22": [
    "clang-22, and libc++ 22 from adapters/ready/native/unpack_libcxx.sh",
    () => onPath("clang++-22") && existsSync(join(cacheDirectory(), "libc++-22")),
  ],
  pdqsort: ["pdqsort-dev", () => finds("c++", "pdqsort.h")],
  thrust: ["libthrust-dev", () => finds("c++", "thrust/version.h")],
  vqsort: ["libhwy-dev", () => finds("c++", "hwy/base.h")],
  "range-v3": ["librange-v3-dev", () => finds("c++", "range/v3/version.hpp")],
  python: ["python3", () => onPath("python3")],
  java: ["default-jdk-headless and libgoogle-gson-java", () => hasJar("gson")],
  guava: ["libguava-java", () => hasJar("guava")],
  fastutil: ["libfastutil-java", () => hasJar("fastutil")],
  "commons-collections": ["libcommons-collections4-java", () => hasJar("commons-collections4")],
  numpy: ["python3-numpy", () => hasModule("numpy")],
  "more-itertools": ["python3-more-itertools", () => hasModule("more_itertools")],
  pytest: ["python3-pytest", () => hasModule("pytest")],
  maven: [
    "maven, junit5, libsurefire-java and Maven's compiler and resources plugins",
    () => onPath("mvn") && hasJar("junit-jupiter-api") && hasJar("surefire-junit-platform"),
  ],
  rust: ["cargo and librust-serde-json-dev", () => onPath("cargo") && hasCrate("serde_json")],
  itertools: ["librust-itertools-dev", () => onPath("cargo") && hasCrate("itertools")],
  go: ["golang-go", () => onPath("go")],
  "go-x-exp": ["golang-golang-x-exp-dev", () => onPath("go") && existsSync(X_EXP)],
  chromium: ["chromium", chromium],
  "coverage.py": ["python3-coverage", () => hasModule("coverage")],
  "llvm-cov": [
    "clang, llvm and libclang-rt-dev",
    () => onPath("llvm-cov") && finds("clang++", "algorithm"),
  ],
  actionlint: ["actionlint, which conda-forge has", actionlint],
  xmllint: ["libxml2-utils", () => onPath("xmllint")],
};

/** The options of a test that needs a toolchain: it is skipped, and says why, if that is missing. */
export function needs(toolchain) {
  const [packages, isPresent] = TOOLCHAINS[toolchain];
  return isPresent() ? {} : { skip: `needs ${packages}` };
}
