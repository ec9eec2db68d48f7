import { once } from "node:events";
import { describe, it } from "node:test";
import { expect } from "chai";
import { palindromeAdapter, Project } from "../support/project.mjs";

/** Resolves with all that the stream has given, once that matches. */
function reader(stream) {
  let text = "";
  stream.on("data", (chunk) => (text += chunk));
  return async (pattern) => {
    while (!pattern.test(text)) await once(stream, "data");
    return text;
  };
}

describe("--watch", () => {
  it("runs again when a library elsewhere changes, also after one that would not load", async () => {
    const library = new Project({ "reverse.mjs": "export default () => {};" });
    const project = new Project({
      "adapter.mjs": `import reverse from ${JSON.stringify(library.path("reverse.mjs"))};
        export default { name: "mine", algorithms: { reverse: ({ range }) => void reverse(range.items) } };`,
    });
    const flags = ["--algorithm", "reverse", "--tags", "not @sweep", "--watch"];
    const running = project.seqspec(["run", "--adapter", "adapter.mjs", ...flags]);
    const [stdout, stderr] = [reader(running.child.stdout), reader(running.child.stderr)];
    await stdout(/Failed/);
    library.write("reverse.mjs", "export default (");
    await stderr(/would not load[^]*Watching/);
    library.write("reverse.mjs", "export default (items) => items.reverse();");
    expect(await stdout(/Passed/)).to.match(/1\) wrong: reverse[^]*Passed/);
    running.child.kill("SIGINT");
    expect((await running).code).to.equal(130);
  });
});

describe("a long run with no terminal", () => {
  it("tells of a finding, and of its progress, before it ends", async () => {
    const wait =
      "while (!fs.existsSync('go')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)";
    const prelude = `if (items.length === 2) return false; if (items.length > 1000) ${wait}`;
    const project = new Project({ "adapter.mjs": palindromeAdapter(prelude) });
    const flags = ["--algorithm", "is_palindrome", "--depth", "quick", "--timeout", "600000"];
    const running = project.seqspec(["run", "--adapter", "adapter.mjs", ...flags]);
    const early = await reader(running.child.stderr)(/Progress: \d+\/\d+ jobs/);
    project.write("go", "");
    expect(early).to.match(/^Found: wrong: is_palindrome\.\w+: .*Input: the range/m);
    expect((await running).code).to.equal(1);
  });
});
