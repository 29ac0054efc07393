import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { ModelError } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { optimizerFor, task, taskReply, tickets, triageOn } from "../../test/simulation.js";
import { optimize } from "../index.js";
import { openJournal } from "./journal.js";

const run = (dir, options, script = taskReply) =>
  optimize(triageOn(scriptedModel(script)), task({ dir: dir(), ...options }));
const outcome = ({ candidates, test, stopReason }) => ({ candidates, test, stopReason });

test("a finished run replays offline without a call", async () => {
  const dir = scratchFolder();
  const first = await run(dir);
  const replay = await run(dir, { offline: true }, []);
  expect(outcome(replay)).toEqual(outcome(first));
  expect(replay.usage).toMatchObject({ calls: 0, cachedCalls: first.usage.calls + first.usage.cachedCalls, usd: 0 });
});

test.each([1, 40, 70, 110])(
  "after an outage at call %i and a torn record, it ends as an unbroken run",
  async (limit) => {
    const [dir, unbroken] = [scratchFolder(), await run(scratchFolder())];
    let calls = 0;
    const failing = (request) => (++calls > limit ? new ModelError("server_error", "Down.") : taskReply(request));
    await expect(run(dir, {}, failing)).rejects.toThrow("Down.");
    const recorded = readFileSync(dir("journal.jsonl"), "utf8").trim().split("\n").length - 1;
    appendFileSync(dir("journal.jsonl"), '{"key":"torn","rep');

    const resumed = await run(dir);

    expect(outcome(resumed)).toEqual(outcome(unbroken));
    expect(resumed.usage.calls).toBe(unbroken.usage.calls - recorded);
    expect((await run(dir, { offline: true })).usage.calls).toBe(0);
  },
);

test("an abort saves the best so far", async () => {
  const [dir, controller] = [scratchFolder(), new AbortController()];
  const onEvent = (event) => event.stage === "test" && controller.abort(new Error("stop"));
  await expect(run(dir, { onEvent, signal: controller.signal })).rejects.toThrow("stop");
  expect(readFileSync(dir("program.json"), "utf8")).toContain("A crash is bug.");
  expect(existsSync(dir("journal.lock"))).toBe(false);
});

test("offline, a missing reply is an error", async () => {
  await expect(run(scratchFolder(), { offline: true })).rejects.toMatchObject({ code: "replay_miss" });
});

test.each([
  [{ data: tickets(90) }, "differs in: data."],
  [{ seed: 1 }, "differs in: seed."],
  [{ optimizerModel: optimizerFor(String, { id: "other" }) }, "optimizer model (it was scripted:optimizer)"],
])("change %# is refused: $1", async (change, message) => {
  const dir = scratchFolder();
  await run(dir);
  await expect(run(dir, change)).rejects.toThrow(message);
});

test("an optimiser model that never replied can be corrected, and the rest is not paid again", async () => {
  const dir = scratchFolder();
  const mistyped = scriptedModel(() => new ModelError("unknown_model", "No such model."), { id: "typo" });
  await expect(run(dir, { optimizerModel: mistyped })).rejects.toThrow("No such model.");
  expect((await run(dir)).usage.cachedCalls).toBeGreaterThan(30);
});

test("a second run on a folder is refused while the first is going", async () => {
  const dir = scratchFolder();
  const [first, second] = await Promise.allSettled([run(dir), run(dir)]);
  expect([first.status, second.reason.code]).toEqual(["fulfilled", "run_locked"]);
});

test.each([
  [(text) => text.replace(/\n.*\n/, "\ngarbage\n"), "Line 2 of"],
  [(text) => text.replace('"version":2', '"version":99'), "Upgrade kit"],
  [() => "my own notes", "not a journal"],
])("unusable journal %# is refused and left alone: $1", async (damage, message) => {
  const dir = scratchFolder();
  await run(dir);
  const damaged = damage(readFileSync(dir("journal.jsonl"), "utf8"));
  writeFileSync(dir("journal.jsonl"), damaged);
  await expect(run(dir)).rejects.toThrow(message);
  expect(readFileSync(dir("journal.jsonl"), "utf8")).toBe(damaged);
});

test("a journal of format version 1 opens whole", () => {
  const dir = scratchFolder({ "journal.jsonl": readFileSync(new URL("fixtures/journal-v1.jsonl", import.meta.url)) });
  const journal = openJournal(dir(), {
    run: { data: "d", program: "p", seed: 0, objective: "mean" },
    stepModels: {},
    models: { task: "openai:m" },
  });
  expect(journal.get("a")).toMatchObject({ reply: { text: '{"queue":"bug"}', usage: { inputTokens: 9 } } });
  expect(journal.get("b")).toMatchObject({ tooLong: "The prompt is too long." });
  journal.close();
});
