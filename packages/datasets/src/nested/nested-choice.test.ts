import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { readDataset } from "../examples/read-dataset.js";
import { readTable } from "../table/read-table.js";

const save = (rows) => scratchFolder({ "a.jsonl": rows.map((row) => JSON.stringify(row)).join("\n") })("a.jsonl");
const read = (rows, options) => readDataset(save(rows), { onWarning() {}, ...options });
const chat = (...turns) => ({ messages: turns.map(([role, content]) => ({ role, content })) });
const greeting = chat(["user", "Hi"], ["assistant", "Hello"]);

test.each([
  [greeting, "assistant"],
  [greeting, "messages"],
  [greeting, undefined],
  [chat(["user", [{ type: "text", text: "Hi" }]], ["assistant", "Hello"]), "assistant"],
  [
    {
      conversations: [
        { from: "human", value: "Hi" },
        { from: "gpt", value: "Hello" },
      ],
    },
    "assistant",
  ],
])("%#: a chat's last reply is its target", async (row, target) => {
  expect(await read([row], { target })).toEqual([{ input: { user: "Hi" }, target: { assistant: "Hello" } }]);
});

test("earlier turns are inputs, and a chat without a last reply is left out", async () => {
  const long = chat(["system", "Be brief"], ["user", "A"], ["assistant", "B"], ["user", "C"], ["assistant", "D"]);
  expect(await read([long, chat(["user", "E"])], { target: "assistant" })).toEqual([
    { input: { system: "Be brief", history: "user: A\n\nassistant: B", user: "C" }, target: { assistant: "D" } },
  ]);
});

test("a chat beside a label stays one input", async () => {
  expect(await read([{ ...greeting, label: "ok" }], { target: "label" })).toEqual([
    { input: { messages: JSON.stringify(greeting.messages) }, target: { label: "ok" } },
  ]);
});

const nested = { inputs: { question: "Why?" }, outputs: { answer: "007", steps: [1, 2] } };

test("what stands beside a nested target is no input, unless nothing else is", async () => {
  const warnings = [];
  expect(await read([nested], { target: "outputs.answer", onWarning: (text) => warnings.push(text) })).toEqual([
    { input: { inputs: '{"question":"Why?"}' }, target: { "outputs.answer": "007" } },
  ]);
  expect(warnings).toEqual([expect.stringContaining("outputs.steps beside the target")]);
  expect((await read([{ row: { q: "a", r: "b" } }], { target: "row.r" }))[0].input).toEqual({ "row.q": "a" });
});

test("paths reach into lists, and typed keeps what JSON stores", async () => {
  const options = { target: ["outputs.steps[-1]", "outputs.answer"], input: "inputs.question", typed: true };
  expect(await read([{ ...nested, outputs: null }, nested], options)).toEqual([
    { input: { "inputs.question": "Why?" }, target: { "outputs.steps[-1]": 2, "outputs.answer": "007" } },
  ]);
});

test.each([
  [nested, { target: "outputs.anser" }, "outputs.answer"],
  [nested, { target: "outputs.answer", input: "outputs" }, "holds the target"],
  [greeting, { target: "assistant", input: "messages" }, "holds the target"],
  [greeting, { target: "reply" }, "user, assistant"],
])("%#: a wrong name is refused", async (row, options, message) => {
  await expect(read([row], options)).rejects.toThrow(message);
});

test("readTable adds the paths that exist", async () => {
  const { columns } = await readTable(save([{ ...nested, ...greeting }]), { paths: ["outputs.answer", "user", "a.b"] });
  expect(columns).toEqual(["inputs", "outputs", "messages", "outputs.answer", "user"]);
});
