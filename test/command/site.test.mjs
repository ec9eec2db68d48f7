import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { after, before, describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { chromium as playwright } from "playwright-core";
import { readKnownFaults } from "../../dist/harness/report/site/known_faults.js";
import { ALGORITHM_NAMES, findClause } from "../../dist/spec/index.js";
import { palindromeAdapter, Project, ROOT } from "../support/project.mjs";
import { chromium, needs } from "../support/toolchains.mjs";

const NAME = '../<img src=x onerror="document.title=1">';
const project = new Project({
  "a.mjs": palindromeAdapter('if (items.length === 5) throw new Error("<b>five</b>")', NAME),
}).link("lodash");

/** Reports that differ in their names and languages alone, to make a wide matrix. */
function copiesOf(file, count) {
  const report = JSON.parse(project.read(file));
  return Array.from({ length: count }, (_, at) => {
    const language = ["cpp", "rust", "go"][at % 3];
    const copy = { ...report, implementation: { name: `lib${at}` }, language };
    project.write(`copy${at}.json`, JSON.stringify(copy));
    return `copy${at}.json`;
  });
}

before(async () => {
  const run = (file, words) =>
    project.seqspec(`run --jobs 1 --depth quick ${words} --format json:${file}.json`.split(" "));
  await run(1, "--adapter a.mjs --shard 1/2");
  await run(2, "--adapter a.mjs --shard 2/2");
  await run("reference", "--algorithm partial_sort");
  await run("lodash", "--adapter lodash --only find_backward.bounds --only erase.kept");
  const reports = [
    "1.json",
    "2.json",
    "reference.json",
    "lodash.json",
    ...copiesOf("reference.json", 22),
  ];
  expect(await project.seqspec(["report", ...reports, "--out", "site"])).to.include({ code: 0 });
});

describe("seqspec report", () => {
  it("merges shards into one implementation, whose badge shows how little it covers", () => {
    const badges = readdirSync(project.path("site/badges")).sort();
    expect(badges).to.have.length(25);
    expect(badges[0]).to.equal("img-src-x-onerror-document-title-1.svg");
    expect(project.read(`site/badges/${badges[0]}`)).to.match(
      /1 of 135 algorithms pass, 1 fails · \d\d of \d+ clauses checked/,
    );
    expect(project.read("site/index.html")).to.not.include("Incomplete");
  });

  it("names the cause of a failure in its cell", () => {
    expect(project.read("site/index.html")).to.match(
      / failed<\/span><\/span><small>breaks completes<\/small>/,
    );
  });

  it("writes the specification alone from no results", async () => {
    await project.seqspec(["report", "--out", "bare"]);
    expect(readdirSync(project.path("bare/algorithms"))).to.have.members(
      ALGORITHM_NAMES.map((name) => `${name}.html`),
    );
    expect(project.read("bare/index.html")).to.not.include("<table");
    expect(project.read("bare/errata.html")).to.include("The Boost page gives the end here");
  });

  it("opens a report of version 1 as it was released, and says when a shard is missing", async () => {
    copyFileSync(`${ROOT}/test/fixtures/released/report-1.json`, project.path("old.json"));
    await project.seqspec(["report", "old.json", "1.json", "--out", "old"]);
    expect(project.read("old/algorithms/partial_sort.html"))
      .to.include('class="counterexample"')
      .and.include('class="plot"');
    expect(project.read("old/index.html")).to.include("no report was given for shard 2/2");
  });

  it("has every file of errata on one page", () => {
    const page = project.read("site/errata.html");
    for (const file of readdirSync(`${ROOT}/docs/errata`)) {
      const [, title] = /^# (.*)/.exec(readFileSync(`${ROOT}/docs/errata/${file}`, "utf8"));
      expect(page, file).to.include(`<h2>${title}</h2>`);
    }
  });

  it("has a page for each finding, whose clauses exist", () => {
    const faults = readKnownFaults();
    expect(faults).to.not.be.empty;
    for (const { path, clauses } of faults) {
      expect(project.read(`site/findings/${path}.html`), path).to.match(
        /<pre><code[^]*Expected:[^]*Actual:/,
      );
      expect(clauses, path).to.not.be.empty;
      expect(
        clauses.filter((id) => !findClause(id)),
        path,
      ).to.deep.equal([]);
    }
  });

  it("links a failure to the findings of its own library and clause alone", () => {
    const links = (name) => project.read(`site/algorithms/${name}.html`).match(/findings\/[^"]+/g);
    expect(links("find_backward")).to.deep.equal([
      "findings/lodash/last-index-of-reads-past-the-end.html",
    ]);
    expect(links("erase")).to.equal(null);
  });

  it("lists the real ranges that an overload was not tried on, and the option", () => {
    expect(project.read("site/algorithms/partial_sort.html")).to.match(
      /0 of 13 kinds tried[^]*not tried on:<\/strong> Array, [^]*realRanges: true/,
    );
  });
});

describe("the site in Chromium", needs("chromium"), () => {
  let browser;
  before(async () => {
    const args = [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--no-first-run",
    ];
    browser = await playwright.launch({ executablePath: chromium(), args });
  });
  after(() => browser?.close());

  async function open(path, options) {
    const page = await (await browser.newContext({ offline: true, ...options })).newPage();
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(project.path(`site/${path}`)).href);
    expect(requests.filter((url) => !/^(file|data):/.test(url))).to.deep.equal([]);
    return page;
  }

  const shownRows = (page) => page.locator(".matrix tbody th a:visible").allInnerTexts();

  it("tells verdicts apart in words, and keeps a candidate's name as text", async () => {
    const page = await open("index.html");
    await page.locator("#language").selectOption("JavaScript");
    const row = (name) =>
      page.locator(`tr:has(th :text-is("${name}")) .verdict:visible`).allTextContents();
    expect(await row("is_palindrome")).to.deep.equal(["✗ failed", "– not run", "– not run"]);
    expect(await row("partial_sort")).to.deep.equal(["– unsupported", "✓ passed", "– not run"]);
    expect(await row("inspecting")).to.deep.equal([
      "✗ 1 failing",
      "– none checked",
      "– none checked",
    ]);
    expect([await page.title(), await page.locator("thead th").nth(1).innerText()]).to.deep.equal([
      "seqspec",
      NAME,
    ]);
  });

  it("opens a family into its algorithms, and filters by family", async () => {
    const page = await open("index.html");
    expect(await shownRows(page)).to.not.include("make_heap");
    await page.getByRole("button", { name: "heaps" }).click();
    expect(await shownRows(page)).to.include.members(["make_heap", "partial_sort"]);
    await page.locator("#family").selectOption("chance");
    expect(await shownRows(page)).to.have.members(["sample", "shuffle"]);
  });

  it("finds an algorithm by its name in another language", async () => {
    const page = await open("index.html");
    await page.getByRole("searchbox").fill("bisect_left");
    expect(await page.locator(".matches li:visible").allInnerTexts())
      .to.have.length(1)
      .and.to.have.property(0)
      .that.matches(/^lower_bound[^]*bisect.bisect_left in Python/);
    expect(await shownRows(page)).to.deep.equal(["lower_bound"]);
  });

  it("shows the whole matrix without its script", async () => {
    const page = await open("index.html", { javaScriptEnabled: false });
    expect(await shownRows(page)).to.have.members(ALGORITHM_NAMES);
  });

  it("leads from a failure to its counterexample by keyboard alone", async () => {
    const page = await open("index.html");
    const failure = page.locator("a:focus[href*=is_palindrome]", { hasText: "✗ failed" });
    for (let presses = 0; (await failure.count()) === 0; presses++) {
      expect(presses).to.be.below(70);
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
    await page.waitForURL(/is_palindrome/);
    expect(await page.locator(":target .counterexample").first().innerText())
      .to.include("[0, 0, 0, 0, 0]")
      .and.include("<b>five</b>");
  });

  it("draws examples before and after, and plots cost against the bound", async () => {
    const page = await open("algorithms/partial_sort.html");
    const rows = await page
      .locator(".example:has-text('middle at the end sorts everything') .row")
      .allInnerTexts();
    expect(rows.map((text) => text.split(/\s+/).join(" "))).to.deep.equal([
      "before 3 1 2 end ▲ middle",
      "after 1 2 3",
    ]);
    expect(await page.locator("#results-reference .plot polyline").count()).to.equal(2);
  });

  it("fits a phone, and turns dark", async () => {
    for (const path of [
      "index.html",
      "errata.html",
      "findings/lodash/last-index-of-reads-past-the-end.html",
      "algorithms/is_palindrome.html",
      "algorithms/merge.html",
    ]) {
      const page = await open(path, { viewport: { width: 340, height: 700 }, colorScheme: "dark" });
      expect(await page.evaluate("document.documentElement.scrollWidth"), path).to.be.at.most(340);
      expect(await page.evaluate("getComputedStyle(document.body).backgroundColor")).to.equal(
        "rgb(17, 21, 26)",
      );
    }
  });
});
