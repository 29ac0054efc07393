import { readFileSync } from "node:fs";
import { scratchFolder } from "@kit/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readTable } from "./read-table.js";
import { writeTable } from "./write-table.js";

const cell = fc.string({ unit: fc.constantFrom(..."a0.,;|\t\n \"'<&é😀", "_x0041_") });

test.each(["csv", "tsv", "json", "jsonl", "xlsx"])("what is written as %s is read back", async (ending) => {
  const path = scratchFolder()(`a.${ending}`);
  const row = fc.record({ text: cell.map((text) => `a${text}`), 2024: cell.map((text) => text.replace(/^\t/, "")) });
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
      await writeTable(path, { columns: ["text", "2024"], rows });
      expect(await readTable(path)).toMatchObject({ columns: ["text", "2024"], rows, warnings: [] });
    }),
    { numRuns: 30 },
  );
});

test("formulas stay text, and numbers stay numbers", async () => {
  const path = scratchFolder()("a.csv");
  await writeTable(path, { columns: ["=a"], rows: ["=1+1", " @x", "-2+3", "-2.5"].map((text) => ({ "=a": text })) });
  expect(readFileSync(path, "utf8")).toBe("'=a\n'=1+1\n' @x\n'-2+3\n-2.5\n");
});

test("a spreadsheet's CSV goes back with its semicolons and its mark", async () => {
  const path = scratchFolder({ "a.csv": "\ufeffa;b\né;2\n" });
  await writeTable(path("b.csv"), await readTable(path("a.csv")));
  expect(readFileSync(path("b.csv"), "utf8")).toBe("\ufeffa;b\né;2\n");
});
