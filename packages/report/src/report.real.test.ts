import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { chromiumPath, scratchFolder } from "@kit/test-support";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { withChoices } from "../test/choices.js";
import { MARKUP, savedResult, withMarkup } from "../test/sample.js";
import { labelled, manyLabels, orders, PIXEL, tagged, withRows } from "../test/tasks.js";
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

const count = (page) => page.locator("#row-count").textContent();

test("the filter by label is exact and combines with the others, and a cell of the confusion table sets it", async () => {
  const rows = [
    ["account", "bug", "account"],
    ["account", "account", "account"],
    ["account_closed", "account", "bug"],
    ["bug", "bug", "bug"],
    ["bug", "bug", "account"],
  ];
  const { page, changes } = await open(withRows(labelled(rows)));
  await page.locator("select[name=label]").selectOption({ label: "account (2)" });
  expect(await changes()).toEqual(["fixed", "still right"]);
  await page.getByLabel("Show").selectOption("fixed");
  expect(await changes()).toEqual(["fixed"]);

  await page.getByRole("region", { name: "Confusion: After" }).locator("tr:last-child .wrong a").press("Enter");
  expect(await changes()).toEqual(["broken"]);
  expect(await page.locator("#row-body mark").allTextContents()).toEqual(["account"]);
  await page.getByRole("button", { name: "Clear" }).click();
  expect(await count(page)).toBe("1 to 5 of 5");
});

test.each([
  ["fields", orders, ["items[0].quantity: 9", "missing customer.address.city", "note: urgent"]],
  ["labels", tagged, ["missing card", "loan"]],
])("only the %s that differ are marked", async (_name, rows, marked) => {
  const { page } = await open(withRows(rows()));
  expect((await page.locator("#row-body tr").first().locator("mark").allTextContents()).sort()).toEqual(marked.sort());
});

test("a small image is a picture, and others are text that is not fetched", async () => {
  const urls = [PIXEL, `data:image/png;base64,${"A".repeat(300_000)}`, "https://photos.invalid/1.png"];
  const rows = tagged().slice(0, 3);
  const { page, requests, errors } = await open(
    withRows(rows.map((row, index) => ({ ...row, input: { photo: { type: "image", url: urls[index] } } }))),
  );
  expect(
    await page
      .locator("img")
      .evaluateAll((all) => Promise.all(all.map((image) => image.decode().then(() => image.naturalWidth)))),
  ).toEqual([1]);
  const placeholder = expect.stringMatching(/^\[image \w{8}\]$/);
  expect(await page.locator("#row-body td:first-child").allTextContents()).toEqual([placeholder, placeholder, urls[2]]);
  expect([requests.filter((url) => !url.startsWith("data:")).length, errors]).toEqual([1, []]);
});

test.each([
  ["77 long labels", 1280, manyLabels],
  ["77 long labels", 390, manyLabels],
  ["structured answers", 1280, orders],
  ["structured answers", 390, orders],
])("%s are readable at %i pixels, with no sideways scroll", async (_name, width, rows) => {
  const { page, errors } = await open(withRows(rows()), { viewport: { width, height: 800 } });
  const widths = await page
    .locator("#row-body td:not(:last-child)")
    .evaluateAll((cells) => cells.map((cell) => cell.clientWidth));
  expect(Math.min(...widths)).toBeGreaterThan(180);
  const overflowing = await page
    .locator("html, :is(#breakdown, #rows, #confusion) :is(table, td, th):visible")
    .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth + 1).map(({ tagName }) => tagName));
  expect([overflowing, errors]).toEqual([[], []]);

  await page.getByRole("button", { name: "Next" }).click();
  expect((await page.locator("#row-body tr").first().boundingBox()).y).toBeGreaterThanOrEqual(-1);
});

test.each([
  [390, "dark"],
  [390, "light"],
  [1280, "dark"],
])("at %i pixels in %s mode, no mark or label of the choices covers another", async (width, colorScheme) => {
  const { page, errors } = await open(withChoices(), { viewport: { width, height: 800 }, colorScheme });
  const boxes = await page
    .locator(".chart.choices > text, .chart.choices circle")
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((a) => a.left < 0 || a.right > width || boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  expect(await page.locator(".mark.recommended text").allTextContents()).toEqual(["6"]);
  expect(await page.locator(".chart.choices > text").allTextContents()).toEqual(
    expect.arrayContaining(["$0", "unknown"]),
  );
  expect([await page.evaluate(() => document.documentElement.scrollWidth), errors]).toEqual([width, []]);
  expect(await page.locator("#doubts td").first().textContent()).toBe(MARKUP);
});
