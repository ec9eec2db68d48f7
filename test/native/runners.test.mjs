import { describe, it } from "node:test";
import { expect } from "chai";
import { OFFLINE } from "../support/compiled_kit.mjs";
import { Project } from "../support/project.mjs";
import { expectGreenThenRed, FLAGS, initialised, replacing } from "../support/runners.mjs";
import { needs, SYSTEM_PYTHON } from "../support/toolchains.mjs";

async function expectToWork(project, script, env) {
  const { code, stdout, stderr } = await project.shell(script, { ...OFFLINE, CI: "", ...env });
  expect(code, stdout + stderr).to.equal(0);
  return stdout;
}

const plugin = (name, version) =>
  `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version></plugin>`;

/** The versions are Debian's. */
const POM = `<project><modelVersion>4.0.0</modelVersion>
<groupId>shop</groupId><artifactId>shop</artifactId><version>1</version>
<properties><maven.compiler.release>17</maven.compiler.release></properties>
<dependencies><dependency><groupId>org.junit.jupiter</groupId>
  <artifactId>junit-jupiter-engine</artifactId><version>debian</version><scope>test</scope>
</dependency></dependencies>
<build><plugins>
${plugin("resources", "3.3.0")}${plugin("compiler", "3.10.1")}${plugin("surefire", "2.22.3")}
</plugins></build></project>`;

describe("from init to a red test, in the project's own runner", () => {
  it("pytest", needs("pytest"), async () => {
    const project = new Project({
      "test_algorithms.py": `from seqspec_kit import algorithm_tests
test_algorithm = algorithm_tests("--adapter", "seqspec_adapter.py", ${FLAGS})`,
    });
    await initialised(project, "python");
    const pytest = `${SYSTEM_PYTHON} -m pytest -q`;
    expect(await expectToWork(project, pytest)).to.include("1 skipped");
    expect(await project.shell(pytest, { CI: "true" })).to.include({ code: 1 });
    const plant = replacing(project, "seqspec_adapter.py", "// 2", "// 4");
    await expectGreenThenRed(project.link(), pytest, plant, /FAILED.*\[is_palindrome\]/);
  });

  it("go test, whose cache must not keep the pass", needs("go"), async () => {
    const project = new Project({ "go.mod": "module example.com/shop\n\ngo 1.19\n" });
    const line = await initialised(project, "go");
    project.write(
      "shop_test.go",
      `package shop\nimport ("testing"; "example.com/shop/internal/seqspec")\n${line}\n`,
    );
    await expectToWork(project, "go vet seqspec_adapter.go && go vet ./... && go test .");
    const plant = replacing(project, "seqspec_adapter.go", "i < j", "i+2 < j");
    const named = /FAIL: TestAlgorithms\/is_palindrome/;
    await expectGreenThenRed(project.link(), "go test .", plant, named);
  });

  it("cargo test", needs("rust"), async () => {
    const project = new Project({
      "Cargo.toml": '[package]\nname = "shop"\nversion = "1.0.0"\nedition = "2021"\n',
      "src/lib.rs": "",
    });
    const lines = await initialised(project, "rust", "tests");
    await expectToWork(project, "cargo build --all-targets");
    project.write("tests/algorithms.rs", lines);
    project.write("tests/unnamed.rs", lines.replace(", is_palindrome", ""));
    const plant = replacing(project, "tests/seqspec/seqspec_adapter.rs", "/ 2", "/ 4");
    const named = /is_palindrome \.\.\. FAILED[^]*other_algorithms \.\.\. FAILED/;
    await expectGreenThenRed(project.link(), "cargo test --tests --no-fail-fast", plant, named);
  });

  it("JUnit, under Maven", needs("maven"), async () => {
    // Surefire 2.22 cannot start a module whose path has a space in it.
    const project = new Project(
      {
        "pom.xml": POM,
        "src/main/java/module-info.java": "module shop { exports shop; }",
        "src/main/java/shop/Shop.java":
          "package shop; public class Shop { public static final int PARTS = 4; }",
      },
      "seqspec-test-",
    ).link();
    const line = await initialised(project, "java", "src/test/java");
    const adapter = "src/seqspec/java/SeqspecAdapter.java";
    replacing(project, adapter, "/ 2", "/ shop.Shop.PARTS")();
    // Maven is slow to start, so one run has both a test that passes and one that fails.
    const right =
      "adapter.bind(seqspeckit.Algorithms.REVERSE, args -> java.util.Collections.reverse(args.range()));";
    replacing(project, adapter, "adapter.serve", `${right} $&`)();
    project.write(
      "src/test/java/shop/ShopTest.java",
      `package shop; import java.util.stream.Stream; import org.junit.jupiter.api.*;
public class ShopTest { ${line.replace("Stream", "public Stream")} }`,
    );
    const { stdout } = await project.shell(
      "mvn -B -q -o -Dmaven.repo.local=/usr/share/maven-repo test",
    );
    expect(stdout, stdout)
      .to.match(/Tests run: 2, Failures: 1/)
      .and.to.include("is_palindrome.result");
  });
});
