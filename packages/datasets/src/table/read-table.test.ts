import { scratchFolder } from "@kit/test-support";
import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { formatXlsx } from "../formats/xlsx/format-xlsx.js";
import { readTable } from "./read-table.js";

const read = (content, name = "a.csv", options = {}) => readTable(scratchFolder({ [name]: content })(name), options);

const ROWS = [
  { id: "007", text: 'Café “5 €”, "b";\nc' },
  { id: "1.10", text: "plain" },
];
const csv = (mark = ",") => `id${mark}text\n007${mark}"Café “5 €”, ""b"";\nc"\n1.10${mark}plain\n`;
const lines = ROWS.map((row) => JSON.stringify(row)).join("\n");

test.each([
  ["UTF-8 with a mark", `\ufeff${csv()}`],
  ["UTF-16", iconv.encode(csv("\t"), "utf-16le", { addBOM: true })],
  ["UTF-16 without a mark", iconv.encode(csv(), "utf-16be")],
  ["Windows-1252", iconv.encode(csv(), "windows-1252"), "a.csv", "read as windows-1252: line 2"],
  ["semicolons", csv(";")],
  ["sep=", `sep=:\n${csv(":")}`],
  ["spaces after commas", csv(", ")],
  ["Windows line ends", csv().replaceAll("\n", "\r\n")],
  ["old Mac line ends", csv().replaceAll("\n", "\r")],
  ["a title", `Tickets, March\n${csv(";")}`, "a.csv", 'Skipped 1 row above it ("Tickets, March")'],
  ["a title with the delimiter", `Tickets, March 2026\n\n${csv()}`, "a.csv", '("Tickets, March 2026")'],
  ["a padded title", `Tickets,\n,\n${csv()}`, "a.csv", "header on line 3"],
  ["empty rows", `${csv().replace("1.10", ",\n\n1.10")}\n\n`, "a.csv", "2 empty rows, left out (lines 4, 5)"],
  ["a code fence", `\`\`\`csv\n${csv()}\`\`\`\n`],
  ["an empty column", csv().replace("text\n", "text,\n")],
  ["two files joined", csv().replace("1.10", "id,text\n1.10"), "a.csv", "1 repeated header"],
  ["JSON", JSON.stringify(ROWS, null, 2).replace('"1.10"', "1.10"), "a.json"],
  ["JSON under a key", JSON.stringify({ tags: ["a"], data: { examples: ROWS } }), "a.json"],
  ["JSON Lines", `${lines.replace('"text":"plain"', '" Text":"plain"')}\n\n`, "a.jsonl"],
  ["JSON Lines under another ending", lines, "a.txt"],
  [
    "xlsx",
    formatXlsx([["Tickets"], [], ["", "id", "text"], ...ROWS.map((row) => ["", row.id, row.text])]),
    "a.xlsx",
    "line 3",
  ],
])("%s gives the clean file's rows", async (_name, content, file, warning) => {
  const { columns, rows, warnings } = await read(content, file);
  expect({ columns, rows }).toEqual({ columns: ["id", "text"], rows: ROWS });
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test.each([
  ["windows-1251", "Здравствуйте, с моей карты дважды списали деньги за подписку и никто не отвечает на письма"],
  ["windows-1250", "Dzień dobry, proszę o zwrot pieniędzy, ponieważ opłata została pobrana dwa razy w tym miesiącu"],
  ["cp932", "こんにちは。今月の料金が二重に請求されていますので、返金をお願いします。よろしくお願いいたします。"],
  ["gbk", "你好，我的账户这个月被扣了两次费用，请问可以把多出来的钱退给我吗？我已经等了一个多星期了。"],
])("%s is recognised", async (encoding, text) => {
  expect((await read(iconv.encode(`text\tqueue\n${text}\tbilling`, encoding))).rows).toEqual([
    { text, queue: "billing" },
  ]);
});

test("a code page that can't be told is asked for", async () => {
  const content = iconv.encode("text,queue\nok,a\nGrüße,b", "cp850");
  await expect(read(content)).rejects.toThrow(/Line 3 .* code page can't be told/);
  expect((await read(content, "a.csv", { encoding: "cp850" })).rows[1].text).toBe("Grüße");
});

test.each([
  ["text\nHi, there\nWell, yes\n", [{ text: "Hi, there" }, { text: "Well, yes" }]],
  ['a,b\n5" disk,"Hi" she said', [{ a: '5" disk', b: '"Hi" she said' }]],
  [
    'a\tb\nw\tx\n"open\ty',
    [
      { a: "w", b: "x" },
      { a: '"open', b: "y" },
    ],
  ],
  [
    "Who,,What,\na,b,c,d\n1,2,3,4\n5,6,7,8",
    [
      { a: "1", b: "2", c: "3", d: "4" },
      { a: "5", b: "6", c: "7", d: "8" },
    ],
  ],
  ["a,b\nx\0,y", [{ a: "x\0", b: "y" }]],
  ['a, b, c\n1,"x", 3', [{ a: "1", b: "x", c: "3" }]],
  [",text\n0,a", [{ "column 1": "0", text: "a" }]],
  ["a,b,c\n1,2", [{ a: "1", b: "2", c: "" }]],
  [
    '[{"n":12345678901234567890,"x":null,"o":{"k": [1.0, true]}}]',
    [{ n: "12345678901234567890", x: "", o: '{"k":[1.0,true]}' }],
  ],
])("%j is read as written", async (content, rows) => {
  expect((await read(content)).rows).toEqual(rows);
});

test.each([
  ['a,b\n"x\ny",1\n"open,2\nz,3', "a.csv", "quote on line 4"],
  ['a,b\n"open,1\nx,2\n"y" z,3', "a.csv", "quote on line 2"],
  ['a,b\n"x\ny",1\n1,2,3', "a.csv", "3 cells on line 4"],
  [Buffer.concat([Buffer.from("a,b\né,ü\n"), Buffer.from([0xe9, 44, 49])]), "a.csv", "Line 3"],
  ['[\n{"a":1}\n{"a":2}]', "a.json", "line 3, column 1: comma expected"],
  ['{"a":1}\n{"a":', "a.jsonl", "line 2"],
  ['[{"a":1},\n2]', "a.json", "line 2 that is not an object"],
  ['[{"a":1,"a":2}]', "a.json", '"a" twice'],
  ['{"train":[{"a":1}],"test":[{"a":2}]}', "a.json", "several lists"],
  [Buffer.from("89504e470d0a1a0a0000000d494844520000000100000001", "hex"), "a.png", "is not text"],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), "a.xls", "old Excel file"],
  [formatXlsx([["a"]]).subarray(0, 200), "a.xlsx", "can't be read as a workbook"],
])("%#: a broken file is refused with its cause", async (content, name, message) => {
  await expect(read(content, name)).rejects.toMatchObject({
    code: "data_unreadable",
    message: expect.stringContaining(message),
  });
});

test("sheet picks among several lists", async () => {
  expect((await read('{"train":[{"a":1}],"test":[{"a":2}]}', "a.json", { sheet: "Test" })).rows).toEqual([{ a: "2" }]);
});

test("a file past the limit is refused, and so is a small workbook that unpacks past it", async () => {
  await expect(read(csv(), "a.csv", { maxBytes: 10 })).rejects.toMatchObject({ code: "data_too_large" });
  const packed = zipSync({ "xl/worksheets/sheet1.xml": new Uint8Array(2e6) });
  await expect(read(packed, "a.xlsx", { maxBytes: 1e6 })).rejects.toThrow("unpacks to 2 MB, and the limit is 1 MB");
});

test("a total is kept, and pointed out", async () => {
  expect(await read("a,b\nx,1\nTotal,1")).toMatchObject({
    lines: [2, 3],
    warnings: [expect.stringContaining("a total, on line 3")],
  });
});

test("UTF-8 that is read as a code page on request gets a warning", async () => {
  expect((await read("a,b\né,1", "a.csv", { encoding: "latin1" })).warnings).toEqual([
    expect.stringContaining("looks like UTF-8"),
  ]);
});

test("a workbook that understates its size is refused, not cut short", async () => {
  const bytes = Buffer.from(formatXlsx(Array.from({ length: 500 }, (_, n) => [`a${n}`, "b"])));
  const sizeOfSheet = bytes.lastIndexOf("PK\x01\x02") + 24;
  bytes.writeUInt32LE(5000, sizeOfSheet);
  await expect(read(bytes, "a.xlsx")).rejects.toThrow("can't be read as a workbook");
});
