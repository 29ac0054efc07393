import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { calling, doubler, imagesOf, nativeModel, observations, seeingModel } from "../../test/script.js";
import { agent, agentMemory } from "../index.js";

const twice = () => calling(["double", { n: 1 }, "a"], ["double", { n: 2 }, "b"]);

function guarded(options, script = [twice(), "Done."], needsApproval = true) {
  const double = doubler({ needsApproval });
  return {
    ran: () => double.run.mock.calls.map(([{ n }]) => n),
    agent: agent({ model: nativeModel(script), tools: [double], ...options }),
  };
}

test.each([
  ["no approver", {}],
  ["a denial", { approve: () => "deny" }],
  ["an answer that is no clear yes", { approve: () => "sure" }],
  ["an approver that returns its request", { approve: (request) => request }],
  ["changed arguments that don't fit", { approve: () => ({ decision: "once", args: { n: "many" } }) }],
  ["changed arguments under another name", { approve: () => ({ decision: "once", arguments: { n: 5 } }) }],
  ["an approver that throws", { approve: () => Promise.reject(new Error("Broken.")) }],
  ["an approver that is too slow", { approve: () => new Promise(() => {}), approvalTimeoutMs: 5 }],
  ["a block, whatever else is said", { approve: () => true, allow: ["double"], block: ["double"] }],
])("with %s the tool doesn't run, and the run goes on", async (_name, options) => {
  const { agent, ran } = guarded(options);
  const result = await agent.run("Go.");
  expect([ran(), result.answer]).toEqual([[], "Done."]);
  expect(result.steps[0].calls.map(({ isError }) => isError)).toEqual([true, true]);
});

test("once is for one call, a function picks the calls, and the allow list asks nobody", async () => {
  const approve = vi.fn(() => "once");
  const runs = [
    guarded({ approve }),
    guarded({ approve }, undefined, ({ n }) => n > 1),
    guarded({ approve, allow: ["double"] }),
  ];
  for (const { agent } of runs) await agent.run("Go.");
  expect(approve.mock.calls.map(([{ args }]) => args.n)).toEqual([1, 2, 2]);
  expect(runs.map(({ ran }) => ran())).toEqual(Array(3).fill([1, 2]));
});

test("always holds for a conversation, and for nobody else's", async () => {
  const [approve, memory] = [vi.fn(() => "always"), agentMemory()];
  const { agent } = guarded({ approve }, ({ messages }) => (messages.at(-1).role === "tool" ? "Done." : twice()));
  await agent.run("Go.", { memory });
  await agent.run("Again.", { memory });
  expect(approve).toHaveBeenCalledTimes(1);
  await agent.run("Another user.");
  expect(approve).toHaveBeenCalledTimes(2);
});

test("a paused run goes through JSON to another agent, and each call runs once", async () => {
  const first = guarded({ approve: ({ callId }) => (callId === "a" ? "once" : "later") });
  const { stopReason, pending, paused } = await first.agent.run("Go.");
  expect([stopReason, pending, first.ran()]).toEqual([
    "approval",
    [{ callId: "b", name: "double", args: { n: 2 } }],
    [],
  ]);

  const [second, memory] = [guarded({}, ["Done."]), agentMemory()];
  const result = await second.agent.resume(JSON.parse(JSON.stringify(paused)), { decisions: { b: "deny" }, memory });
  expect([second.ran(), result.answer, result.usage.calls]).toEqual([[1], "Done.", 2]);
  expect(observations(result)).toEqual(["2", expect.stringContaining("denied")]);
  expect(memory.messages.map(({ role }) => role)).toEqual(["user", "assistant", "tool", "assistant"]);
});

const saved = JSON.parse(readFileSync(new URL("fixtures/paused-v1.json", import.meta.url), "utf8"));

test("a paused run of format version 1 resumes, but a tool that has since been blocked doesn't run", async () => {
  const [open, blocked] = [guarded({}, ["Done."]), guarded({ block: ["double"] }, ["Done."])];
  for (const { agent } of [open, blocked]) await agent.resume(saved, { decisions: { a: true } });
  expect([open.ran(), blocked.ran()]).toEqual([[21], []]);
});

test.each([
  [{ ...saved, version: 3 }, {}, "Upgrade kit"],
  [{ ...saved, messages: undefined }, {}, "not a paused run"],
  [saved, { z: true }, 'No call "z" is waiting'],
])("resuming %# is refused: $2", async (paused, decisions, message) => {
  await expect(guarded().agent.resume(paused, { decisions })).rejects.toThrow(message);
});

const byCall = (answers) => ({ approve: ({ callId }) => answers[callId] });

test("the model hears the reason for a denial, and of arguments that were changed", async () => {
  const { agent, ran } = guarded(
    byCall({ a: { decision: "deny", reason: "Ask for 5 at most." }, b: { decision: "once", args: { n: 5 } } }),
  );
  const result = await agent.run("Go.");
  expect([ran(), result.steps[0].calls[1].args]).toEqual([[5], { n: 5 }]);
  expect(observations(result)).toEqual([
    "The user denied this call, so it did not run. Their reason: Ask for 5 at most.",
    'The user changed the arguments to {"n":5}.\n10',
  ]);
});

test.each([
  [{ decision: "once", args: { n: 5 } }, [5, 2], "changed the arguments"],
  [{ decision: "deny", reason: "Too small." }, [2], "Too small."],
])("the decision %j survives a pause", async (decision, expected, told) => {
  const { paused } = await guarded(byCall({ a: decision, b: "later" })).agent.run("Go.");
  const { agent, ran } = guarded({}, ["Done."]);
  const result = await agent.resume(JSON.parse(JSON.stringify(paused)), { decisions: { b: true } });
  expect([ran(), observations(result)[0]]).toEqual([expected, expect.stringContaining(told)]);
});

test("a call with no decision keeps the run paused, and the decisions so far are kept", async () => {
  const { agent, ran } = guarded();
  let result = await agent.run("Go.", { approve: () => "later" });
  for (const [decisions, waiting] of [
    [undefined, ["a", "b"]],
    [{ a: true, b: undefined }, ["b"]],
    [{ b: "later" }, ["b"]],
    [{ b: { decision: "later" } }, ["b"]],
  ]) {
    result = await agent.resume(result.paused, { decisions });
    expect([result.pending.map(({ callId }) => callId), ran()]).toEqual([waiting, []]);
  }
  result = await agent.resume(result.paused, { approve: () => true });
  expect([result.answer, ran()]).toEqual(["Done.", [1, 2]]);
});

test("a paused run of format version 2 resumes with its variables, images and changed arguments", async () => {
  const paused = JSON.parse(readFileSync(new URL("fixtures/paused-v2.json", import.meta.url), "utf8"));
  const model = seeingModel(["Done."]);
  const { agent, ran } = guarded({ model, instructions: "Help {{customer}}." });
  await agent.resume(paused, { decisions: { b: true } });
  expect([ran(), imagesOf(model.requests[0])]).toEqual([[20, 2], ["https://example.com/chart.png"]]);
  expect(model.requests[0].messages[0].content).toContain("Help Ada.");
});

test.each([
  ["another field", (args) => ({ ...args, to: "Bo" }), [{ to: "Bo", cents: 500, tags: ["a", "b"] }]],
  ["its request in place", (args) => Object.assign(args, { to: "Bo" }), [{ to: "Bo", cents: 500, tags: ["a", "b"] }]],
  ["a field whose type is converted", (args) => ({ ...args, tags: "c" }), [{ to: "Al", cents: 500, tags: ["c"] }]],
  ["a field whose unit is converted", (args) => ({ ...args, cents: 300 }), []],
])("no value is converted twice when an approver changes %s", async (_name, change, expected) => {
  const input = z.object({
    to: z.string().trim(),
    cents: z.number().transform((dollars) => dollars * 100),
    tags: z.string().transform((text) => text.split(",")),
  });
  const pay = doubler({ input, needsApproval: true });
  const model = nativeModel([calling(["double", { to: " Al", cents: 5, tags: "a,b" }]), "Done."]);
  await agent({ model, tools: [pay], approve: ({ args }) => ({ decision: "once", args: change(args) }) }).run("Go.");
  expect(pay.run.mock.calls.map(([args]) => args)).toEqual(expected);
});
