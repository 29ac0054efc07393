import { ModelError } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { taskReply, tickets, triageOn } from "../../test/simulation.js";
import { diagnose, evaluate, exactMatch } from "../index.js";

const data = tickets(3);
const run = (metric, script = taskReply) => evaluate(triageOn(scriptedModel(script)), { data, metric, concurrency: 1 });

test("a metric that throws on the middle row leaves three rows in order, one failed", async () => {
  const { rows, failed, score } = await run(({ target }) => {
    if (target.queue === "bug") throw new Error("Oops.");
    return true;
  });
  expect(rows.map(({ input, error }) => [input, error?.message])).toEqual([
    [data[0].input, undefined],
    [data[1].input, "Oops."],
    [data[2].input, undefined],
  ]);
  expect([failed, score]).toEqual([1, 2 / 3]);
});

test("an unreadable reply and a prompt that is too long score zero", async () => {
  const script = ['{"queue":"billing"}', "Hmm.", new ModelError("prompt_too_long", "Too long.")];
  expect(await run(exactMatch("queue"), script)).toMatchObject({ score: 1 / 3, failed: 2, usage: { calls: 3 } });
});

test("a judge's outage is not a wrong answer", async () => {
  let calls = 0;
  const judge = () => calls++ === 0 || Promise.reject(new ModelError("unknown_model", "No judge."));
  await expect(run(judge)).rejects.toThrow("No judge.");
});

test.each([7, Number.NaN, "yes", undefined])("a score of %s is refused", async (score) => {
  await expect(run(() => score)).rejects.toMatchObject({ code: "invalid_score" });
});

test.each([
  [undefined, { a: 3, extra: 1 }, { a: "3" }, true],
  [undefined, { a: 1, b: 2 }, { a: 1, b: 3 }, false],
  ["a", "yes", { a: "yes" }, true],
  ["a", { a: "Yes" }, { a: "yes" }, false],
  ["a", { a: "7" }, { a: "007" }, false],
])("exactMatch(%s) of %j and %j is %s", (field, output, target, passes) => {
  expect(exactMatch(field)({ output, target }) === 1).toBe(passes);
});

test("diagnose lists the failures worst first with their calls, and counts confusions", async () => {
  const metric = ({ target }) => ({ billing: 1, bug: 0.5, account: 0 })[target.queue];
  const { failures, confusion } = await diagnose(triageOn(scriptedModel(taskReply)), { data: tickets(6), metric });

  expect(failures.map(({ index }) => index)).toEqual([2, 5, 1, 4]);
  expect(failures[0].calls).toMatchObject([
    { messages: [{}, { content: "login ticket2" }], reply: '{"queue":"billing"}' },
  ]);
  expect(confusion).toEqual({ labels: ["account", "billing", "bug"], counts: Array(3).fill([0, 2, 0]) });
});
