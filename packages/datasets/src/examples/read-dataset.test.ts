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
  ["text,queue\na,b", { input: ["queue"] }, "can't be an input too"],
  ["text,text,queue\na,b,c", {}, 'two columns named "text"'],
  ["text,queue\na,b\nc,d,e", {}, "line 3"],
  ["", {}, "is empty"],
])("%j is refused with its cause", async (content, options, message) => {
  await expect(read(content, options)).rejects.toThrow(message);
});
