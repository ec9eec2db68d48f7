import { describe, it } from "node:test";
import { BackdatedProject } from "../support/stale.mjs";

const ALGORITHMS = '{ name: "x", algorithms: { is_palindrome: () => answer } }';
const MODULE = `import { answer } from "./lib.mjs"; export default ${ALGORITHMS};`;

describe("an adapter that is transpiled", { concurrency: 2 }, () => {
  it("sees an edit that keeps a file's size and time", () =>
    new BackdatedProject("a.ts", {
      "a.ts": `import { answer } from "./lib"; export default ${ALGORITHMS};`,
      "lib.ts": "export const answer: boolean = 1 == 1;",
    }).expectEditToShow("lib.ts"));

  for (const [name, text] of Object.entries({
    "A.MJS": MODULE,
    "A.Ts": `type Unused = number; ${MODULE}`,
    "A.CJS": `const answer = true; module.exports = ${ALGORITHMS};`,
  })) {
    it(`may be named ${name}`, () =>
      new BackdatedProject(name, {
        [name]: text,
        "lib.mjs": "export const answer = await true;",
      }).expectCode(0));
  }
});
