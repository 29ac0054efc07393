import { gzipSync } from "node:zlib";
import { scratchFolder } from "@kit/test-support";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { readTable } from "./read-table.js";

const read = (content, name, options = {}) => readTable(scratchFolder({ [name]: content })(name), options);
const parquet = (columnData, options = {}) => Buffer.from(parquetWriteBuffer({ columnData, ...options }));
const ROWS = [{ text: "hello", label: "a" }];

test.each([
  ['{"range":"A1:B2","values":[["text","label"],["hello","a"]]}', "a.json"],
  ['{"columns":["text","label"],"index":[0],"data":[["hello","a"]]}', "a.json"],
  ['{"train":[["hello","a"]],"test":[["bye","b"]]}', "a.json", { sheet: "train", columns: ["text", "label"] }],
  ['{"matrix":[[1,2]],"rows":[{"text":"hello","label":"a"}]}', "a.json"],
  ['["text","label"]\n["hello","a"]\n', "a.jsonl"],
  ['[["text","label"],["hello","a"]]', "a.txt"],
  [gzipSync('{"text":"hello","label":"a"}'), "a.jsonl.gz"],
  [gzipSync(JSON.stringify(ROWS)), "a.json.gz"],
  [gzipSync("text\tlabel\nhello\ta"), "a.tsv.gz", { maxBytes: Infinity }],
  [Buffer.concat([gzipSync("text,label\n"), gzipSync("hello,a")]), "a.csv"],
])("%#: the rows are found", async (content, name, options) => {
  expect(await read(content, name, options)).toMatchObject({ rows: ROWS, warnings: [] });
});

test.each(["a.jsonl", "a.json", "a.txt"])("line and paragraph separators are text in %s", async (name) => {
  const row = { text: "a\u2028b\u2029c\u0085" };
  expect((await read(`${JSON.stringify(row)}\n`.repeat(2), name)).rows).toEqual([row, row]);
});

test("Python's NaN is empty and its Infinity is text, but the same words in a string stay", async () => {
  const content = '{"a": NaN, "b": [-Infinity, NaN], "c": "NaN"}\n{"a": Infinity, "b": 0, "c": "x \\" NaN"}';
  expect(await read(content, "a.jsonl")).toMatchObject({
    rows: [
      { a: "", b: '["-Infinity",null]', c: "NaN" },
      { a: "Infinity", b: "0", c: 'x " NaN' },
    ],
    warnings: [expect.stringContaining("NaN or Infinity (lines 1, 2)")],
  });
});

test("Parquet keeps its digits and its types", async () => {
  const file = parquet([
    { name: "code", data: ["007", null], type: "STRING" },
    { name: "id", data: [2n ** 60n, 1n], type: "INT64" },
    { name: "score", data: [0.1, Number.NaN], type: "FLOAT" },
    { name: "at", data: [new Date("2026-03-01T14:30:00.250Z"), null], type: "TIMESTAMP" },
  ]);
  const first = { code: "007", id: "1152921504606846976", at: "2026-03-01 14:30:00.25" };
  expect((await read(file, "a.parquet")).rows).toEqual([
    { ...first, score: "0.1" },
    { code: "", id: "1", score: "", at: "" },
  ]);
  expect((await read(file, "a.parquet", { typed: true })).rows).toEqual([
    { ...first, score: 0.1 },
    { code: null, id: 1, score: null, at: null },
  ]);
});

const repeated = parquet([{ name: "text", data: Array(2000).fill("x".repeat(1000)), type: "STRING" }]);

test.each([
  [gzipSync("a,b\n1,2").subarray(0, 15), "a.csv.gz", "damaged gzip file"],
  [repeated.subarray(0, 50), "a.parquet", "can't be read as Parquet"],
  [Buffer.from("28b52ffd0000", "hex"), "a.jsonl.zst", "packed with Zstandard"],
  [`[{"a":${"[".repeat(5000)}`, "a.json", "the limit is 100 levels"],
  [gzipSync("a\n".repeat(1e6)), "a.csv.gz", "unpacks to more than the limit of 1 MB"],
  [repeated, "a.parquet", "unpacks to"],
])("%#: the file is refused with its cause", async (content, name, message) => {
  await expect(read(content, name, { maxBytes: 1e6 })).rejects.toThrow(message);
});

const long = "x ".repeat(600_000);

test.each([
  [`a,b\n1,2\n"${long}",3`, "a.csv"],
  [`{"a":1}\n\n{"a":"${long}"}`, "a.jsonl"],
])("%#: a long cell is refused with its line, unless the limit is raised", async (content, name) => {
  await expect(read(content, name)).rejects.toMatchObject({
    code: "data_too_large",
    message: expect.stringMatching(/1,200,000 characters on line 3 .* limit is 1,000,000/),
  });
  expect((await read(content, name, { maxCellLength: 2e6 })).rows[1].a === long).toBe(true);
});

test("a column of CSV is typed only if all of it agrees", async () => {
  const content = 'n,code,flag,tags,__proto__\n1.50,007,TRUE,"[""a""]",1\n,8,false,[],x';
  const { rows } = await read(content, "a.csv", { typed: true });
  expect(rows.map(Object.values)).toEqual([
    [1.5, "007", true, ["a"], "1"],
    [null, "8", false, [], "x"],
  ]);
});
