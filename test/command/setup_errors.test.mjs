import { describe, it } from "node:test";
import { expect } from "chai";
import { palindromeAdapter, Project } from "../support/project.mjs";

const adapter = (algorithms) => `export default { name: "x", algorithms: ${algorithms} };`;
const project = new Project({
  "good.mjs": palindromeAdapter(),
  "syntax.mjs": "export default {{",
  "throws.mjs": 'throw new Error("no licence key");',
  "exits.mjs": "process.exit(0);",
  "aborts.mjs": "process.abort();",
  "imports.mjs": 'import "no-such-package";',
  "utf16.mjs": Buffer.from("\uFEFFexport default {};", "utf16le"),
  "named.mjs": "export const adapter = {};",
  "number.cjs": "module.exports = 7;",
  "empty.mjs": adapter("{}"),
  "misspelt.mjs": adapter("{ stablePartition() {} }"),
  "undefined.mjs": adapter("{ sort: undefined }"),
  "option.mjs": adapter("{ sort: { run() {}, wekest: 'input' } }"),
  "category.mjs": adapter("{ sort: { run() {}, weakest: 'backward' } }"),
  "labels.mjs": adapter("{ sort: [{ run() {} }, { run() {} }] }"),
  "future.json": '{ "schemaVersion": 2 }',
  "other.json": '{ "schemaVersion": 1 }',
});

const CASES = {
  "run --adapter nowhere.mjs": /there is no file .*nowhere.mjs/,
  "run --adapter lodsh": /Did you mean "lodash"/,
  "run --adapter lodash": /Cannot find lodash.*npm install/,
  "run --adapter syntax.mjs": /would not load: .*(Unexpected|ParseError)/,
  "run --adapter throws.mjs": /would not load: Error: no licence key/,
  "run --adapter exits.mjs": /would not load: it called process.exit\(0\)/,
  "run --adapter aborts.mjs": /would not load: .*SIGABRT/,
  "run --adapter imports.mjs": /would not load: .*no-such-package/,
  "run --adapter utf16.mjs": /not UTF-8 text/,
  "run --adapter named.mjs": /needs a default export/,
  "run --adapter number.cjs": /must be an object .* not 7/,
  "run --adapter empty.mjs": /offers no algorithm/,
  "run --adapter misspelt.mjs": /Did you mean "stable_partition"/,
  "run --adapter undefined.mjs": /sort must be a function/,
  "run --adapter option.mjs": /Did you mean "weakest"/,
  "run --adapter category.mjs": /must be one of "input"/,
  "run --adapter labels.mjs": /needs a label of its own/,
  "run --adapter good.mjs --algorithm sort": /Nothing was checked: the adapter does not offer sort/,
  "run --adapter good.mjs --command x": /not both/,
  "run --command no-such-program": /did not answer the handshake[^]*not found/,
  "run --algorithm equal_rang": /Did you mean "equal_range"/,
  "run --tags @nothing": /Unknown tag "@nothing"/,
  "run --algorithm find --tags @huge": /no scenario matches --algorithm find --tags "@huge"/,
  "run --tags (@iso": /Unmatched/,
  "run --only sort.nothing": /Unknown clause or result "sort.nothing"/,
  "run --depth shallow": /Choose from: quick, standard, deep/,
  "run --seed 1.5": /whole number/,
  "run --jobs 0": /whole number from 1/,
  "run --shard 3/2": /I from 1 to N/,
  "run --format jsno": /Did you mean "json"/,
  "run --format json --format junit": /Only one format/,
  "run --format json:a --format junit:a": /Two formats/,
  "run --format json:good.mjs/out.json": /Cannot write .* not a directory/,
  "run --adapter good.mjs --format json:good.mjs": /would overwrite/,
  "run --baseline none.txt": /no baseline none.txt.*--update-baseline/,
  "run --update-baseline": /needs --baseline/,
  "run --features nowhere": /no file or directory nowhere/,
  "run --sead 1": /Did you mean --seed/,
  "explain sort.sortd": /Did you mean "sort.sorted"/,
  "list srot": /Did you mean "sort"/,
  "init --language cobol": /Allowed choices/,
  "report good.mjs --out site": /not JSON/,
  "report future.json --out site": /schema version 2.*upgrade/,
  "report other.json --out site": /not a report.*implementation/,
  report: /--out/,
  frobnicate: /unknown command/,
};

describe("a set-up error exits 2, with its cause and no stack trace", { concurrency: 2 }, () => {
  for (const [command, message] of Object.entries(CASES)) {
    it(command, async () => {
      const { code, stderr } = await project.seqspec(command.split(" "));
      expect(stderr)
        .to.match(message)
        .and.not.match(/^\s+at /m);
      expect(code).to.equal(2);
    });
  }
});
