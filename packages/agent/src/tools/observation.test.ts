import { expect, test } from "vitest";
import { z } from "zod";
import { doubler } from "../../test/script.js";
import { toolSet } from "../index.js";

const call = { type: "tool-call", id: "a", name: "double", arguments: '{"n":4}' };
const outcomeOf = (run) => toolSet([doubler({ run })]).run(call);

const circular = { sent: true };
circular.self = circular;
const shared = { a: 1 };

test.each([
  ["a circular value", circular, '{"sent":true,"self":"[circular]"}'],
  ["a part that comes twice", [shared, shared], '[{"a":1},{"a":1}]'],
  ["an error", new RangeError("No such page."), "RangeError: No such page."],
  ["an error in a field", { failure: new Error("Late.") }, '{"failure":"Error: Late."}'],
  ["a large buffer", Buffer.alloc(20_000_000), "[binary data, 20000000 bytes]"],
  ["bytes in a field", { file: new Uint8Array(3) }, '{"file":"[binary data, 3 bytes]"}'],
  [
    "dates, maps and URLs",
    [new Date(0), new Map([["k", 1n]]), new URL("https://example.com")],
    '["1970-01-01T00:00:00.000Z",{"k":"1"},"https://example.com/"]',
  ],
  [
    "a value that refuses to be written",
    { toJSON: () => JSON.parse("{") },
    "Done, with a result that can't be written as text.",
  ],
])("a tool that returns %s has worked", async (_name, value, observation) => {
  const outcome = await outcomeOf(() => value);
  expect([outcome.isError, outcome.observation]).toEqual([false, observation]);
});

test("a tool that rejects with a plain object is reported with its content", async () => {
  const { observation } = await outcomeOf(() => Promise.reject({ status: 402, detail: circular }));
  expect(observation).toBe('The tool failed. {"status":402,"detail":{"sent":true,"self":"[circular]"}}');
});

test("a schema with an id is a tool's input like any other", async () => {
  const tools = toolSet([doubler({ input: z.object({ n: z.number() }).meta({ id: "Doubling" }) })]);
  expect(tools.definitions[0].parameters).toMatchObject({ type: "object", required: ["n"] });
  expect((await tools.run(call)).value).toBe(8);
});
