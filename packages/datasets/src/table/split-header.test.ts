import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { readTable } from "./read-table.js";

const read = (content, options = {}) => readTable(scratchFolder({ "a.csv": content })("a.csv"), options);
const saying = (text) => [expect.stringContaining(text)];

test.each([
  "hello\tgreeting\nbye\tfarewell\nhi\tgreeting",
  "My card was charged twice\tbilling\nThe app closes at once\tbug",
  "good film,1\nbad film,0",
  "2026-03-01;open\n2026-03-02;closed",
  "料金が二重に請求されています\t請求\nアプリがすぐに落ちます\t不具合",
])("%j may have no header, and columns names it", async (content) => {
  expect((await read(content)).warnings).toEqual(saying("--columns"));
  expect((await read(content, { headerRows: 1 })).warnings).toEqual([]);
  const { rows, lines, warnings } = await read(content, { columns: ["text", "label"] });
  expect([rows.length, lines[0], warnings]).toEqual([content.split("\n").length, 1, []]);
});

test.each([
  "Customer message,Team\nMy card was charged twice,billing\nThe app closes at once,bug\nI want my money back,billing",
  "What did you like about it?,Stars\nThe staff were kind to us,5\nNothing at all to be honest,1",
  "country,2024,2025\nPeru,1,2\nChad,3,4\nMali,5,6",
  "text,label\nfirst question,answer one\nsecond question,answer two\nthird question,answer three",
])("%j has an ordinary header", async (content) => {
  expect((await read(content)).warnings).toEqual([]);
});

test("columns accepts a header of the same names, and replaces another on request", async () => {
  const options = { columns: ["text", "label"] };
  const rows = [{ text: "a", label: "b" }];
  expect(await read("Text,Label\na,b", options)).toMatchObject({ rows, warnings: [] });
  expect((await read("question,answer\na,b", options)).warnings).toEqual(saying("--header-rows 1"));
  expect(await read("question,answer\na,b", { ...options, headerRows: 1 })).toMatchObject({ rows, warnings: [] });
});

test.each([
  [{ columns: ["a", "b", "c"] }, "2 columns, but got 3 names"],
  [{ columns: ["a"] }, "2 columns, but got 1 name"],
  [{ columns: ["a", "a"] }, '"a" is given twice'],
  [{ columns: ["a", ""] }, "a name for every column"],
  [{ skipRows: -1 }, "skipRows is -1"],
])("%j is refused", async (options, message) => {
  await expect(read("x\t1\ny\t2", options)).rejects.toThrow(message);
});

test.each([",kg,m/s", "-,(grams),[knots]", "unit,°C,%"])(
  "the units %s are left out, unless asked for",
  async (units) => {
    const content = `item,weight,speed\n${units}\na,1,2\nb,3,4`;
    expect(await read(content)).toMatchObject({ lines: [3, 4], warnings: saying("row of units on line 2") });
    expect(await read(content, { skipRows: 0 })).toMatchObject({ lines: [2, 3, 4], warnings: [] });
  },
);

test.each([
  "item,weight,speed\nwhich one,stones,knots\na,1,2\nb,3,4",
  "text,label\nTicket text,Category\nhello,a\nbye,b",
])("a doubtful second row is kept, with a warning: %j", async (content) => {
  expect(await read(content)).toMatchObject({ lines: [2, 3, 4], warnings: saying("--skip-rows 1") });
  expect(await read(content, { skipRows: 1 })).toMatchObject({ lines: [3, 4], warnings: [] });
});

test("a header with merged cells is joined", async () => {
  expect(await read("id,Customer,,queue\n,name,city,\n1,Ann,Oslo,bug\n2,Bo,Rome,fee")).toMatchObject({
    columns: ["id", "Customer name", "Customer city", "queue"],
    lines: [3, 4],
    warnings: saying("header of two rows"),
  });
});

test.each(["in,in,out,out", "in,,out,"])("headerRows joins %s to the row below", async (upper) => {
  expect(await read(`${upper}\na,b,c,d\n1,2,3,4\n5,6,7,8`, { headerRows: 2 })).toMatchObject({
    columns: ["in a", "in b", "out c", "out d"],
    warnings: [],
  });
});

test("names that repeat in an upper row point to the flag", async () => {
  await expect(read("in,in,out\na,b,c\n1,2,3")).rejects.toThrow("--header-rows 2");
});
