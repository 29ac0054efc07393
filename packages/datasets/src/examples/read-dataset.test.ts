import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { readDataset } from "./read-dataset.js";

const read = (content, options) =>
  readDataset(scratchFolder({ "a.csv": content })("a.csv"), { target: "queue", ...options });

test("cells stay text, through a BOM, quotes and Windows line ends", async () => {
  expect(await read('\ufeffid,text,queue\r\n007,"a, ""b""\nc", bug \r\n')).toEqual([
    { input: { id: "007", text: 'a, "b"\nc' }, target: { queue: "bug" } },
  ]);
});

test("input picks the columns", async () => {
  expect(await read("id,text,queue\n1,a,bug", { input: "text" })).toEqual([
    { input: { text: "a" }, target: { queue: "bug" } },
  ]);
});

test("rows without a target are counted in a warning", async () => {
  const warnings = [];
  expect(await read("text,queue\na,bug\nb,\nc, ", { onWarning: (message) => warnings.push(message) })).toHaveLength(1);
  expect(warnings).toEqual([expect.stringContaining("2 of 3 rows")]);
});

test.each([
  ["text,label\na,b", {}, 'no column "queue". Use one of: text, label.'],
  ["text,Qeueu\na,b", {}, 'Did you mean "Qeueu"?'],
  ["text,queue\na,b", { input: ["queue"] }, "can't be an input too"],
  ["text,text,queue\na,b,c", {}, 'two columns named "text"'],
  ["text,queue\na,b\nc,d,e", {}, "line 3"],
  ["", {}, "is empty"],
])("%j is refused with its cause", async (content, options, message) => {
  await expect(read(content, options)).rejects.toThrow(message);
});

async function targetsOf(values, { delimiter = "\t", ...options } = {}) {
  const warnings = [];
  const content = [`text${delimiter}queue`, ...values.map((value, n) => `t${n}${delimiter}${value}`)].join("\n");
  const examples = await read(content, { onWarning: (message) => warnings.push(message), ...options });
  return { targets: examples.map(({ target }) => target.queue), warnings };
}

test("a column is found in any letter case, and keeps the name that was asked for", async () => {
  expect(await read(" TEXT , Queue\u00a0\na,bug", { input: "text" })).toEqual([
    { input: { text: "a" }, target: { queue: "bug" } },
  ]);
});

test("a label takes its commonest spelling, and a rare one is named", async () => {
  expect(await targetsOf(["New card", "new card", "new  card ", "new card", "bug"])).toEqual({
    targets: ["new card", "new card", "new card", "new card", "bug"],
    warnings: [
      expect.stringContaining('2 rows. Read "New card" as "new card"'),
      expect.stringContaining('"bug" (1 row)'),
    ],
  });
});

test("known labels decide the spelling, and free text keeps its own", async () => {
  expect((await targetsOf(["BUG", "a", "A"], { labels: { queue: ["bug", "a", "A"] } })).targets).toEqual([
    "bug",
    "a",
    "A",
  ]);
  expect((await targetsOf(["Polish", "polish", "other"])).targets).toEqual(["Polish", "polish", "other"]);
});

test.each([
  [["3,5", "1,234", "1.234,5", "007"], {}, ["3.5", "1.234", "1234.5", "007"]],
  [["3.5", "1,234", "−2"], {}, ["3.5", "1234", "-2"]],
  [["１２．５", "2"], {}, ["12.5", "2"]],
  [["1.234", "2"], {}, ["1.234", "2"]],
  [["1,234", "2"], { decimal: "," }, ["1.234", "2"]],
  [["1,5", "1,2,3"], {}, ["1,5", "1,2,3"]],
])("the numbers %j with %j are %j", async (values, options, wanted) => {
  expect((await targetsOf(values, options)).targets).toEqual(wanted);
});

test.each([
  ["1,234", "\t"],
  ["1.234", ";"],
])("%s alone is not guessed", async (value, delimiter) => {
  await expect(targetsOf(["2", value], { delimiter })).rejects.toThrow(/on line 3 .* may be 1\.?234 or 1\.?234/);
});

test("conflicting duplicates are kept, and named by line", async () => {
  const warnings = [];
  expect(await read("text,queue\na,x\nb,y\na,z\nb,y", { onWarning: (message) => warnings.push(message) })).toHaveLength(
    4,
  );
  expect(warnings).toEqual([
    expect.stringContaining("1 repeated input with conflicting targets, all kept: (lines 2, 4)"),
  ]);
});

test("a full stop and full-width letters make no new label", async () => {
  expect((await targetsOf(["bug", "bug.", "ｂｕｇ", "bug"])).targets).toEqual(["bug", "bug", "bug", "bug"]);
});

test("a word among numbers is pointed out", async () => {
  const { warnings } = await targetsOf(["kg", ...Array(20).keys()]);
  expect(warnings).toEqual([expect.stringContaining('such as "kg" on line 2')]);
});

test("a row without an input, such as one of units, is left out with a warning", async () => {
  const warnings = [];
  expect(await read("text,queue\n,kg\na,2", { onWarning: (message) => warnings.push(message) })).toHaveLength(1);
  expect(warnings).toEqual([expect.stringContaining("no input in 1 of 2 rows, left out (line 2)")]);
});

test("lists of label ids stay as they were written", async () => {
  const values = ["2,10", "2,1", "2", "10"];
  expect(await targetsOf(values)).toEqual({
    targets: values,
    warnings: [expect.stringContaining("lists of label ids")],
  });
  expect((await targetsOf(["2,1"], { labels: { queue: values } })).targets).toEqual(["2,1"]);
});

test("the decimal mark is asked for where ids and numbers both fit, but halves are numbers", async () => {
  const values = ["2,3", "2", "3"];
  await expect(targetsOf(values)).rejects.toThrow("may be a list of label ids, or the number 2.3");
  expect((await targetsOf(values, { decimal: "." })).targets).toEqual(values);
  expect((await targetsOf(values, { decimal: "," })).targets).toEqual(["2.3", "2", "3"]);
  expect((await targetsOf(["3,5", "3", "5"])).targets).toEqual(["3.5", "3", "5"]);
});
