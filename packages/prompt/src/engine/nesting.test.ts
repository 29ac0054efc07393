import { describe, expect, test } from "vitest";
import { prompt } from "../prompt.js";

const wrapped = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
const ifs = (depth, inner = "x") => wrapped("{{#if a}}", inner, "{{/if}}", depth);
const values = { a: "x", list: [1] };

/** Partials named 1, 2 and so on, each of which includes the next `times` times. */
function chain(length, times = 1) {
  const sources = Array.from({ length }, (_, index) => [index + 1, `{{> ${index + 2}}}`.repeat(times)]);
  return { partials: { ...Object.fromEntries(sources), [length]: "x" } };
}

describe.each([
  ["blocks", (depth) => prompt(ifs(depth))],
  ["loops", (depth) => prompt(wrapped("{{#each @root.list}}", "x", "{{/each}}", depth))],
  ["inverted blocks", (depth) => prompt(wrapped("{{^if b}}", "x", "{{/if}}", depth))],
  ["an else chain", (depth) => prompt(`{{#if b}}${"{{else if b}}".repeat(depth - 1)}{{else}}x{{/if}}`)],
  ["sub-expressions", (depth) => prompt(`{{default a ${wrapped("(not ", "a", ")", depth)}}}`)],
  ["partials", (depth) => prompt("{{> 1}}", chain(depth))],
  ["blocks around and in a partial", (depth) => prompt(ifs(499, "{{> p}}"), { partials: { p: ifs(depth - 500) } })],
  [
    "blocks around a partial with sub-expressions",
    (depth) =>
      prompt(ifs(499, "{{> p}}"), { partials: { p: `{{default a ${wrapped("(not ", "a", ")", depth - 500)}}}` } }),
  ],
])("%s", (_name, nested) => {
  test("may be 1,000 deep", () => expect(nested(1000).render(values)).toBe("x"));

  test.each([1001, 5000])("may not be %i deep", (depth) => {
    expect(() => nested(depth)).toThrow(
      expect.objectContaining({ code: "invalid_template", message: expect.stringContaining("more than 1,000 levels") }),
    );
  });
});

test("the refusal comes before the rest of the template is read", () => {
  expect(() => prompt(`\n${"{{#if a}}".repeat(1001)}{{ broken`)).toThrow(/more than 1,000 levels deep on line 2/);
});

test("neighbours, comments, strings and text are not nesting", () => {
  const many = "(".repeat(1001);
  const source = `${"{{#if (not a)}}{{else if a}}x{{/if}}".repeat(1001)}{{!-- ${ifs(1001)} --}}{{default a "${many}"}}${many}`;
  expect(prompt(source).render(values)).toBe(`${"x".repeat(1002)}${many}`);
});

test("partials that multiply each other are refused", () => {
  expect(prompt("{{> 1}}", chain(11, 2)).render()).toHaveLength(1024);
  expect(() => prompt("{{> 1}}", chain(17, 2))).toThrow("more than 100,000 uses of partials");
});
