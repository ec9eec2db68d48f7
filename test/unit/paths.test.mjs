import { describe, it } from "node:test";
import { expect } from "chai";
import fc from "fast-check";
import { LastWords } from "../../dist/harness/call/protocol/last_words.js";
import { resolveGiven } from "../../dist/support/paths.js";
import { quoteWord, splitWords } from "../../dist/support/process/words.js";
import { Project } from "../support/project.mjs";

const { raw } = String;

describe("paths and words on Windows", () => {
  it("a path may have a drive, a share or either slash", () => {
    const resolved = [raw`D:\x\a.ts`, raw`..\b/a.ts`, raw`\\host\share\a.ts`].map((path) =>
      resolveGiven(raw`C:\work\lib`, path, "win32"),
    );
    expect(resolved).to.deep.equal([raw`D:\x\a.ts`, raw`C:\work\b\a.ts`, raw`\\host\share\a.ts`]);
  });

  it("the line that says where a process was may end as lines do there", () => {
    const words = new LastWords();
    words.read('seqspec-location {"file":"a.cpp","line":3}\r\n');
    expect(words.fields).to.deep.equal({ file: "a.cpp", line: 3 });
  });

  it("flags keep their backslashes and apostrophes", () => {
    const flags = raw`-IC:\boost\ -I"C:\Program Files\x\" -I\\host\O'Neil -DNAME=\"a\"`;
    expect(splitWords(flags, "win32")).to.deep.equal([
      "-IC:\\boost\\",
      "-IC:\\Program Files\\x\\",
      raw`-I\\host\O'Neil`,
      '-DNAME="a"',
    ]);
  });

  it("a repeat command has double quotes, where it needs any", () => {
    const words = [raw`C:\x\a.ts`, "sort.sorted/a@b", "C:\\my lib\\", 'node "a b"', ""];
    expect(words.map((word) => quoteWord(word, "win32"))).to.deep.equal([
      raw`C:\x\a.ts`,
      "sort.sorted/a@b",
      raw`"C:\my lib\\"`,
      raw`"node \"a b\""`,
      '""',
    ]);
  });
});

describe("paths and words elsewhere", () => {
  it("a backslash parts folders, unless a file has it in its name", () => {
    const project = new Project({ "a\\b": "" });
    expect(resolveGiven(project.directory, "a\\b", "linux")).to.equal(project.path("a\\b"));
    expect(resolveGiven(project.directory, ".\\a\\c", "linux")).to.equal(project.path("a/c"));
  });

  it("a drive is refused by name", () => {
    expect(() => resolveGiven("/", raw`C:\x`, "linux")).to.throw(/C:\\x is on a Windows drive/);
  });

  it("quoted words are split as they were", () => {
    const word = fc.string({ unit: fc.constantFrom(..."a \n\\\"'$é") });
    const property = fc.property(fc.array(word), (words) => {
      const line = words.map((each) => quoteWord(each, "linux")).join(" ");
      expect(splitWords(line, "linux")).to.deep.equal(words);
    });
    fc.assert(property, { seed: 9 });
  });

  it("an open quote is refused", () => {
    expect(() => splitWords('-I"a b', "linux")).to.throw(/quote is not closed in: -I"a b/);
  });
});
