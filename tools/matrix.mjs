/** Makes the site from JSON reports, by default those in reports/, and the README's picture of it. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium as playwright } from "playwright-core";
import { globSync } from "tinyglobby";
import { writeSite } from "../dist/harness/report/site/site.js";
import { ROOT } from "../test/support/project.mjs";
import { chromium } from "../test/support/toolchains.mjs";

const given = process.argv.slice(2);
const reports =
  given.length > 0 ? given : globSync("reports/*.json", { cwd: ROOT, absolute: true }).sort();
if (reports.length === 0) {
  console.error("There are no reports. `npm run matrix` leaves them in reports/.");
  process.exit(2);
}

const { index: front } = await writeSite(reports, join(ROOT, "reports", "site"));
const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync"];
const browser = await playwright.launch({ executablePath: chromium(), args });
try {
  const page = await browser.newPage({ offline: true, viewport: { width: 1700, height: 1200 } });
  await page.goto(pathToFileURL(front).href);
  await page.addStyleTag({ content: "main { max-width: none }" });
  await page.locator(".matrix table").screenshot({ path: join(ROOT, "docs", "matrix.png") });
} finally {
  await browser.close();
}
console.log(`Wrote ${front} and docs/matrix.png`);
