import { readdirSync, readFileSync } from "node:fs";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { writeAtomically } from "./write-atomically.js";

test("it makes the folder, replaces the file and leaves nothing else", async () => {
  const path = scratchFolder();
  await writeAtomically(path("new/file"), "one");
  await writeAtomically(path("new/file"), "two");
  expect(readFileSync(path("new/file"), "utf8")).toBe("two");
  expect(readdirSync(path("new"))).toEqual(["file"]);
});

test("a failure names the file and leaves nothing behind", async () => {
  const path = scratchFolder({ "taken/inside": "" });
  await expect(writeAtomically(path("taken"), "x")).rejects.toThrow(`Can't write ${path("taken")}: it is a folder`);
  expect(readdirSync(path())).toEqual(["taken"]);
});
