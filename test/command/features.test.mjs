import { describe, it } from "node:test";
import { expect } from "chai";
import { Project } from "../support/project.mjs";

const MINE = `Feature: Mine
  Background:
    Given the range [3, 1, 2]

  Example: sorts
    When sort is called
    Then the range is [1, 2, 3]
    And at most 9 comparisons are made

  Scenario Outline: rotates
    Given middle at position <middle>
    When rotate is called
    Then the position returned is <position>

    Examples:
      | middle | position |
      | 1      | 2        |
      | 2      | 2        |
`;

const statusesOf = ({ report }) =>
  Object.fromEntries(report.results.map(({ id, status }) => [id, status]));

describe("a user's features", { concurrency: 2 }, () => {
  const project = new Project({ "mine.feature": MINE });
  const plain = project.run(["--features", "mine.feature"]);

  it("run in place of the specification's, and each outline row has an id", async () => {
    const statuses = statusesOf(await plain);
    expect(Object.values(statuses)).to.deep.equal(["passed", "passed", "failed"]);
    expect(Object.keys(statuses)[0]).to.equal("sort.example/mine/sorts");
  });

  const SAVED = {
    "reordered rows and moved lines": `\n\n${MINE.replace(/(.*\| 1 .*\n)(.*\n)/, "$2$1")}`,
    "a byte-order mark and CRLF": `\uFEFF${MINE.replaceAll("\n", "\r\n")}`,
    "UTF-16": Buffer.from(`\uFEFF${MINE}`, "utf16le"),
    "stray blanks": MINE.replaceAll(" the ", "\t the\u00a0").replaceAll("\n", "  \n"),
  };
  for (const [name, text] of Object.entries(SAVED)) {
    it(`give the same results with ${name}`, async () => {
      const other = new Project({ "odd [name] (1)/a {b}.feature": text });
      expect(statusesOf(await other.run(["--features", "odd [name] (1)"]))).to.deep.equal(
        statusesOf(await plain),
      );
    });
  }

  const REFUSED = {
    "Given the range [0*2000000]": /limit is 1,048,576 elements in a range/,
    "Given the range [1..99999999999]": /limit is 1,048,576 elements in a range/,
    "Given every range of up to 30 elements over 3 keys|When sort is called|Then every rule holds":
      /limit is 5,000,000 calls/,
    "Given random ranges of 2^40 elements|When sort is called|Then every rule holds":
      /limit is 1,048,576 elements/,
    "Given 100000 seeded random ranges of up to 100000 elements|When sort is called|Then every rule holds":
      /limit is 200,000,000 elements in all/,
    "Given the rnage [1]": /No step reads "the rnage \[1\]". The nearest is "the /,
    "Given the range [1, x]": /Cannot read "x" in a list/,
    'Given the range [1, "a"]|When sort is called|Then every rule holds':
      /mix numbers with strings/,
    "Given the range [1]|When srot is called": /Did you mean "sort"/,
    'Given the range [1]|When sort is called with the order "decending"':
      /Did you mean "descending"/,
    "Given the range [1]|When equal is called":
      /takes the first range and the second range, not the range/,
    "Given the range [0, 5) of [1]|When sort is called": /does not lie in a buffer of 1/,
    "Given the range [1]|And the count 1|When sort is called|Then every rule holds":
      /sort takes no count/,
    "Given the range [1]|And forward iterators|When sort is called|Then every rule holds":
      /needs random-access iterators/,
    "Given the range [1]|When sort is called|Then the result is true": /sort returns nothing/,
    "Given the range [1]|When sort is called": /checks nothing/,
    "Given the range [1]|When sort is called|Then the rule holds": /needs a tag/,
    "Given the range [1]|When sort is called|When sort is called": /one call/,
    "Given the range [1]|When sort is called|Then the call is refused": /breaks no precondition/,
    "Given the ranges [1, 2] and [1]|When equal_prefix is called|Then the result is false":
      /precondition of equal_prefix: the second range must be at least as long/,
  };
  it("are refused at once, each mistake with its line and its cause", async () => {
    const cases = Object.entries(REFUSED);
    for (let from = 0; from < cases.length; from += 10) {
      const some = cases.slice(from, from + 10);
      const text = some
        .map(([steps], at) => `Example: ${at}\n${steps.replaceAll("|", "\n")}`)
        .join("\n");
      const { code, stderr } = await new Project({ "bad.feature": `Feature: bad\n${text}` }).run([
        "--features",
        "bad.feature",
      ]);
      const lines = stderr.trim().split("\n");
      expect([code, lines.length]).to.deep.equal([2, some.length]);
      some.forEach(([, message], at) =>
        expect(lines[at])
          .to.match(message)
          .and.match(/bad\.feature:\d+: /),
      );
    }
  });

  it("must be Gherkin, and have a scenario", async () => {
    const other = new Project({ "prose.feature": "\nhello", "empty.feature": "" });
    expect((await other.run(["--features", "prose.feature"])).stderr).to.match(
      /prose.feature:2: This is not Gherkin/,
    );
    expect((await other.run(["--features", "empty.feature"])).stderr).to.match(
      /empty.feature: The file has no scenario/,
    );
  });
});
