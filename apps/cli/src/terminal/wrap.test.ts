import { stripVTControlCharacters } from "node:util";
import { expect, test } from "vitest";
import { createDisplay } from "./display.js";
import { wrapped } from "./wrap.js";

test.each([
  ["one two three four five six seven", "one two three four five\nsix seven"],
  ["Task  one two three four five six", "Task  one two three four\n      five six"],
  ["  see /a/path/that/is/longer/than/a/line now", "  see\n/a/path/that/is/longer/than/a/line\n  now"],
  ["카드를 잃어버렸어요 어떻게 하나요", "카드를 잃어버렸어요\n어떻게 하나요"],
])("%s is broken only at its spaces, and only for a terminal", (text, lines) => {
  expect(wrapped(text, { isTTY: true, columns: 24 })).toBe(lines);
  expect(wrapped(text, { columns: 24 })).toBe(text);
});

test("a warning fits a terminal of 80 columns, with its label", () => {
  const written: string[] = [];
  const message = "Some words that go on and on. ".repeat(8).trim();
  createDisplay({ isTTY: true, columns: 80, write: (text) => written.push(String(text)) > 0 }).warn(message);
  const lines = stripVTControlCharacters(written.join("")).trimEnd().split("\n");
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80);
  expect(lines.join(" ")).toBe(`warning: ${message}`);
});
