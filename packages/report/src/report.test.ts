import { readFileSync } from "node:fs";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { savedResult, withMarkup } from "../test/sample.js";
import { orders, withRows } from "../test/tasks.js";
import { renderReport, writeReport } from "./index.js";

const headline = async (changes) =>
  /<h1>(.*)<\/h1>/.exec(await renderReport({ ...JSON.parse(savedResult()), ...changes }))[1];

test("a result of format version 1 becomes a page that opens with the verdict", async () => {
  const page = readFileSync(await writeReport(scratchFolder({ "result.json": savedResult() })()), "utf8");
  expect(page).toContain("<h1>The new prompt is better: its score rose from 33.3% to 100.0%.</h1>");
  expect(page).toMatch(/6 test rows.*95% confidence.*model calls and cost \$0.*tokens instead of/);
});

test("no gain is claimed that the interval doesn't show", async () => {
  const test = { before: 0.5, after: 0.6, gain: { low: -0.1, high: 0.3 }, significant: false };
  expect(await headline({ test })).toMatch(/^No gain was shown.*may be chance/);
  expect(await headline({ test: { ...test, after: 0.2, gain: { low: -0.5, high: -0.1 } } })).toContain("is worse");
  expect(await headline({ candidates: JSON.parse(savedResult()).candidates.slice(0, 1) })).toContain("nothing beat");
});

const breakdownText = async (result) =>
  /<section id="breakdown">(.*?)<\/section>/s
    .exec(await renderReport(result))?.[1]
    .replace(/<wbr>/g, "")
    .replace(/(<[^>]*>|\s)+/g, " ");

test("each label and each field is shown before and after, and free text has no such section", async () => {
  expect(await breakdownText(JSON.parse(savedResult()))).toMatch(
    /exactly right: 33.3% before, and 100.0% after.* billing 2 33% → 100% 100% → 100% 50% → 100% bug 2 – → 100% 0% → 100% /,
  );
  expect(await breakdownText(withRows(orders()))).toContain("items[].quantity 40 75% → 100% 75% → 100% 75% → 100%");
  const essays = orders().map((row, index) => ({ ...row, target: `Essay number ${index}.` }));
  expect(await breakdownText(withRows(essays))).toBeUndefined();
});

test("markup in data never becomes markup", async () => {
  const page = await renderReport(withMarkup(), { title: "<img>" });
  expect(page).not.toContain("<img");
  expect(page.match(/<\/script>/g)).toHaveLength(2);
});

test.each([
  [{}, "holds no finished run"],
  [{ "result.json": "{" }, "is damaged"],
  [{ "result.json": '{"format":"kit.result","version":99}' }, "Upgrade kit"],
])("folder %# is refused: $1", async (files, message) => {
  await expect(writeReport(scratchFolder(files)())).rejects.toThrow(message);
});
