import { beforeAll, expect, test } from "vitest";
import { read } from "./pages.js";
import { publicNames } from "./public-names.js";

let api;
beforeAll(() => {
  api = publicNames();
}, 120_000);

/** A call's plain arguments, such as `fn` in `operation(fn, { description })`, are the page's own words. */
const withoutArguments = (code) =>
  code.replace(/{[^}]*}|(?<=[(,] ?)\w+(?=[,)])/g, (found) => (found.startsWith("{") ? found : ""));

/** The names in a cell that are not exported, and belong to none of the exports that the cell names. */
function strangersIn(cell) {
  const names = (cell.match(/`[^`]*`/g) ?? []).flatMap((code) => withoutArguments(code).match(/\w+/g) ?? []);
  const members = new Set(names.filter(api.isExported).flatMap(api.membersOf));
  return names.filter((name) => !api.isExported(name) && !members.has(name));
}

test("every name that the page gives for kit is exported, or belongs to an export beside it", {
  timeout: 120_000,
}, () => {
  const cells = [...read("docs/migrating.md").matchAll(/^\| [^|]* \| ([^|]*) \|/gm)].map(([, cell]) => cell);
  expect(cells.length).toBeGreaterThan(80);
  expect(cells.flatMap((cell) => strangersIn(cell).map((name) => `${name} in: ${cell}`))).toEqual([]);
});

test.each([
  ["`modelStep`", "modelStep"],
  ["`readonly`", "readonly"],
  ["`maxSteps`", "maxSteps"],
  ["`parameter(value, { role, momentum })`", "momentum"],
])("%s would not pass", (cell, name) => {
  expect(strangersIn(cell)).toEqual([name]);
});
