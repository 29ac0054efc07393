import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { calling, doubler, nativeModel, observations } from "../../test/script.js";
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
  [{ ...saved, version: 2 }, {}, "Upgrade kit"],
  [{ ...saved, messages: undefined }, {}, "not a paused run"],
  [saved, { z: true }, 'No call "z" is waiting'],
])("resuming %# is refused: $2", async (paused, decisions, message) => {
  await expect(guarded().agent.resume(paused, { decisions })).rejects.toThrow(message);
});
