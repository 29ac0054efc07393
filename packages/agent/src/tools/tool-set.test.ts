import { expect, test } from "vitest";
import { z } from "zod";
import { doubler } from "../../test/script.js";
import { toolSet } from "../index.js";

test("a tool set describes its tools, reads a call and runs it", async () => {
  const tools = toolSet([doubler()]);
  expect(JSON.parse(tools.describe())).toEqual(tools.definitions);
  expect(tools.describe("yaml")).toContain("- name: double\n  description: Doubles a number.\n");
  expect(await tools.run(await tools.parse("Sure: {tool: 'double', arguments: {n: 4}}"))).toMatchObject({
    value: 8,
    isError: false,
  });
  await expect(tools.parse('{"answer": 8}')).rejects.toThrow("names no tool");
});

test("approval holds without an agent too", async () => {
  const double = doubler({ needsApproval: true });
  const call = { type: "tool-call", id: "a", name: "double", arguments: '{"n":4}' };
  const outcomes = await Promise.all(
    [{}, { approve: () => "later" }, { approve: () => true }].map((options) => toolSet([double], options).run(call)),
  );
  expect(outcomes.map(({ value }) => value)).toEqual([undefined, undefined, 8]);
});

test.each([[{ name: "two words" }], [{ input: z.string() }], [{ timeoutMs: -1 }]])("tool %# is refused", (options) => {
  expect(() => doubler(options)).toThrow(expect.objectContaining({ name: "InputError" }));
});
