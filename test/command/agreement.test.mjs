import { before, describe, it } from "node:test";
import { expect } from "chai";
import { palindromeAdapter, Project } from "../support/project.mjs";

const NAMES =
  "pretty markdown junit html message progress summary rerun cucumber-json cucumber-junit";

/** How each format shows that a run is not green. */
const RED = {
  pretty: /^(Failed|Nothing was checked)/m,
  markdown: /\*\*(Failed|Nothing was checked)/,
  junit: /<failure/,
  html: /"status":"FAILED"/,
  message: /"success":false/,
  progress: /\d+ failed/,
  summary: /\d+ failed/,
  rerun: /\.feature:\d/,
  "cucumber-json": /"status": "failed"/,
  "cucumber-junit": /<failure/,
};

const LAST_MAX = `export default {
  name: "last",
  algorithms: {
    max_element: {
      ties: "last",
      needs: ["non-empty"],
      differs: { comparisons: "it <b>may</b> compare more" },
      run: ({ range: { items }, less = (x, y) => x < y }) => {
        let best = 0;
        for (let i = 1; i < items.length; i++) if (!less(items[i], items[best])) best = i;
        return best;
      },
    },
  },
};`;

const project = new Project({
  "good.mjs": palindromeAdapter(),
  "faulty.mjs": palindromeAdapter("if (items.length === 5) throw new Error('five')"),
  "last.mjs": LAST_MAX,
  "passes.txt": "seqspec-baseline 1\nis_palindrome.trivial/no-elements\n",
  "gone.txt": "seqspec-baseline 1\nis_palindrome.trivial/no-such-scenario\n",
  "known.txt": "seqspec-baseline 1\nis_palindrome.completes\n",
});

async function inEveryFormat(directory, words) {
  const formats = NAMES.split(" ").flatMap((name) => ["--format", `${name}:${directory}/${name}`]);
  const ended = await project.run([...words.split(" "), "--jobs", "1", ...formats]);
  const texts = NAMES.split(" ").map((name) => [name, project.read(`${directory}/${name}`)]);
  const red = texts.filter(([name, text]) => RED[name].test(text)).map(([name]) => name);
  return { ...ended, texts: Object.fromEntries(texts), red: red.join(" ") };
}

describe("every format", () => {
  const PALINDROME = "--algorithm is_palindrome --adapter";
  const RUNS = {
    "an entry that now passes": [1, `${PALINDROME} good.mjs --baseline passes.txt`],
    "an entry that matches nothing": [1, `${PALINDROME} good.mjs --baseline gone.txt`],
    "a run that checked nothing": [2, "--algorithm rotate --adapter good.mjs"],
  };
  for (const [name, [code, words]] of Object.entries(RUNS)) {
    it(`is red for ${name}`, async () => {
      expect(await inEveryFormat(name, words)).to.include({ code, red: NAMES });
    });
  }

  describe("with known failures", () => {
    let ended;
    before(async () => {
      ended = await inEveryFormat("known", `${PALINDROME} faulty.mjs --baseline known.txt`);
    });

    it("is green, and shows no scenario as passed unless all its results are", () => {
      expect(ended).to.include({ code: 0, red: "" });
      const passed = JSON.parse(ended.texts["cucumber-json"])
        .flatMap(({ uri, elements }) => elements.map((element) => ({ uri, ...element })))
        .filter(({ steps }) => steps.every(({ result }) => result.status === "passed"))
        .map(({ uri, line }) => `${uri}:${line}`);
      const shown = ended.report.results.filter(({ location }) => passed.includes(location));
      expect([...new Set(shown.map(({ status }) => status))]).to.deep.equal(["passed"]);
    });

    it("counts the kinds of unsupported apart, and names an option", () => {
      const { unsupported, notOffered, declared, notJudged } = ended.report.summary;
      expect(notOffered + declared + notJudged).to.equal(unsupported);
      for (const name of ["pretty", "markdown"]) {
        expect(ended.texts[name])
          .to.include(`${unsupported} unsupported (${notOffered} not offered`)
          .and.match(/would unlock the most.* is \w+: true|\w+: true would add \d+/);
      }
    });
  });

  it("shows a declared difference beside a pass, as does the site", async () => {
    const { code, red, report, texts, stdout } = await inEveryFormat(
      "last",
      "--algorithm max_element --adapter last.mjs",
    );
    expect([code, red]).to.deep.equal([0, ""]);
    expect(report.differences).to.deep.equal([
      {
        algorithm: "max_element",
        ties: "last",
        needs: ["non-empty"],
        differs: { "max_element.comparisons": "it <b>may</b> compare more" },
      },
    ]);
    expect(report.summary.declared).to.be.above(0);
    for (const name of ["pretty", "markdown", "junit", "html", "cucumber-json", "cucumber-junit"])
      expect(texts[name], name).to.include("the last of equal extremes").and.include("non-empty");
    for (const name of ["pretty", "markdown"])
      expect(texts[name]).to.include("Passed, with declared differences").and.not.include("✓");

    project.write("last.json", stdout);
    await project.seqspec(["report", "last.json", "--out", "site"]);
    expect(project.read("site/index.html")).to.match(/passed as declared.*ties last/);
    expect(project.read("site/algorithms/max_element.html")).to.include("it &lt;b&gt;may");
    expect(project.read("site/badges/last.svg")).to.match(/ 0 of \d+ algorithms pass, 1 differs/);
  });
});
