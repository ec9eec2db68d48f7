import { describe, it } from "node:test";
import { expect } from "chai";
import { formulasIn } from "../support/formulas.mjs";
import { Project } from "../support/project.mjs";
import { needs } from "../support/toolchains.mjs";

/** For each language: a file, how to run it, the program, and a block that prints one line. */
const PROGRAMS = {
  python: [
    "main.py",
    "python3 main.py",
    (blocks) => blocks,
    ({ statements, items, f, isBinary }) => `${statements}
print(*[${isBinary ? `${f}(x, y) for x in ${items} for y` : `${f}(x) for x`} in ${items}])`,
  ],
  cpp: [
    "main.cpp",
    "g++ -std=c++17 main.cpp && ./a.out",
    (blocks) => `#include <cmath>\n#include <cstdint>\n#include <iostream>\n#include <vector>
int main() { std::cout << std::boolalpha; ${blocks} }`,
    ({ statements, items, f, isBinary }) => `{ ${statements}
for (auto x : ${items}) ${isBinary ? `for (auto y : ${items})` : ""}
  std::cout << ${f}(x${isBinary ? ", y" : ""}) << " ";
std::cout << "\\n"; }`,
  ],
  java: [
    "Main.java",
    "java Main.java",
    (blocks) => `import java.util.*; import java.util.function.*;
class Main { public static void main(String[] unused) { ${blocks} } }`,
    ({ statements, items, f, isBinary, isTest }) => `{ ${statements}
for (var p : ${items}) ${isBinary ? `for (var q : ${items})` : ""}
  System.out.print(${f}.${isTest ? "test" : "apply"}(p${isBinary ? ", q" : ""}) + " ");
System.out.println(); }`,
  ],
  go: [
    "main.go",
    "go run main.go",
    (blocks) => `package main\nimport ("fmt"; "math")\nfunc main() {\n${blocks}\n}`,
    ({ statements, names, items, f, isBinary }) => `{ ${statements}
_ = []any{${names}}
for _, x := range ${items} { ${isBinary ? `for _, y := range ${items}` : ""} {
  fmt.Print(${f}(x${isBinary ? ", y" : ""}), " ") } }
fmt.Println() }`,
  ],
  rust: [
    "main.rs",
    "rustc -A warnings main.rs && ./main",
    (blocks) => `fn main() { ${blocks} }`,
    ({ statements, items, f, isBinary, isTest }) => `{ ${statements}
for ${isTest ? "" : "&"}x in &${items} { ${isBinary ? `for ${isTest ? "" : "&"}y in &${items}` : ""} {
  print!("{} ", ${f}(x${isBinary ? ", y" : ""})); } }
println!(); }`,
  ],
};

for (const [language, [file, command, program, block]] of Object.entries(PROGRAMS)) {
  describe(`source text in ${language}`, needs(language), () => {
    it("compiles, and its functions answer as the specification's do", async () => {
      const formulas = formulasIn(language);
      const project = new Project({ [file]: program(formulas.map(block).join("\n")) });
      const { code, stdout, stderr } = await project.shell(command);
      expect(code, stderr).to.equal(0);
      const lines = stdout.toLowerCase().split("\n");
      for (const [at, { statements, answers }] of formulas.entries())
        expect(lines[at].trim(), statements).to.equal(answers);
    });
  });
}
