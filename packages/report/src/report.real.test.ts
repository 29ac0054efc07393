import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { chromiumPath, scratchFolder } from "@kit/test-support";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { MARKUP, savedResult, withMarkup } from "../test/sample.js";
import { renderReport } from "./index.js";

const browser = await chromium.launch({ executablePath: chromiumPath() });
afterAll(() => browser.close());

async function open(result = JSON.parse(savedResult()), options = {}) {
  const path = scratchFolder({ "report.html": await renderReport(result) })("report.html");
  const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  onTestFinished(() => context.close());
  const [page, requests, errors] = [await context.newPage(), [], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error));
  page.on("console", (message) => errors.push(message.text()));
  await page.goto(pathToFileURL(path).href);
  return { page, requests, errors, changes: () => page.locator("#row-body .tag").allTextContents() };
}

test("markup shows as text, and the page asks for nothing", async () => {
  const { page, requests, errors } = await open(withMarkup());
  for (const part of ["#prompt pre", "#row-body td", "#cost tbody", "[data-node]:visible"]) {
    expect(await page.locator(part).first().textContent()).toContain(MARKUP);
  }
  expect([await page.locator("img").count(), requests.length, errors]).toEqual([0, 1, []]);
});

test("copying, filtering and the graph all work from the keyboard", async () => {
  const { page, changes } = await open();
  await page.getByRole("button", { name: "Copy" }).press("Enter");
  await page.getByText("Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "A refund is billing. A crash is bug. A login is account.",
  );

  await page.getByLabel("Show").press("ArrowDown");
  expect(await changes()).toEqual(Array(4).fill("fixed"));
  await page.getByRole("searchbox").pressSequentially("CRASH");
  expect(await changes()).toHaveLength(2);

  await page.getByRole("button", { name: "demos" }).press("Enter");
  expect(await page.locator("[data-node]:visible h3").allTextContents()).toEqual(["demos"]);
  await page.getByRole("button", { name: "instructions" }).click();
  expect(await page.locator("[data-node]:visible").textContent()).toContain("State the rule.");
});

test("of 10,000 rows, one page is in the document and all can be found", async () => {
  const result = JSON.parse(savedResult());
  const testRows = Array.from({ length: 10_000 }, (_, n) => ({
    ...result.testRows[n % 6],
    input: { text: `row ${n}` },
  }));
  const { page, changes } = await open({ ...result, testRows });
  await page.getByRole("button", { name: "Next" }).click();
  expect(await page.locator("#row-count").textContent()).toBe("16 to 30 of 10,000");
  await page.getByRole("searchbox").fill("row 9999");
  expect(await changes()).toHaveLength(1);
});

test.each([
  ["light", 1200],
  ["dark", 360],
])("in %s at %i pixels it fits the screen and passes axe's accessibility rules", async (colorScheme, width) => {
  const { page } = await open(undefined, { colorScheme, viewport: { width, height: 800 } });
  await page.evaluate(() =>
    [...document.querySelectorAll("details")].map((details) => details.toggleAttribute("open")),
  );
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve("axe-core"), "utf8"));
  const { violations } = await page.evaluate(() => window.axe.run());

  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
});
