// Public data sets through the command, with only a target named. The models are simulated.
import { readDataset } from "@kit/datasets";
import { inferTask } from "@kit/task";
import { sharedData } from "@kit/test-support";
import { describe, expect, test } from "vitest";
import { workspace } from "./tickets.js";

describe.each([
  ["trec/test.csv", "type", "label", "exact match"],
  ["clinc-out-of-scope/train.jsonl", "out_of_scope", "label", "macro-f1"],
  ["nlupp-banking-intents/train.jsonl", "intents", "labels", "overlap of the labels (F1)"],
  ["nlupp-hotel-slots/train.jsonl", "slots", "structure", "F1 of the filled fields"],
  ["gsm8k/train.jsonl", "answer", "number", "equal number"],
  ["object-counting/examples.json", "target", "number", "equal number"],
])("%s", (name, target, kind, metric) => {
  const optimize = ["optimize", sharedData(name), "--target", target, "--model", "openai:gpt-4.1-mini", "--out", "run"];

  test("a perfect model scores 100%", async () => {
    const rows = await readDataset(sharedData(name), { target, typed: true, onWarning() {} });
    const longestFirst = rows
      .map((row) => [Object.values(row.input)[0], row.target])
      .sort(([a], [b]) => b.length - a.length);
    const answer = ({ messages }) =>
      JSON.stringify(longestFirst.find(([text]) => messages.at(-1).content.includes(text))[1]);
    const { json } = await workspace({ answer });
    expect((await json(["inspect", sharedData(name), "--target", target])).targets[target].kind).toBe(kind);
    expect(await json(optimize)).toMatchObject({ metric, test: { before: 1, after: 1 } });
  });

  test("a constant answer scores under half, and gets a warning", async () => {
    const { commonest } = await inferTask(await readDataset(sharedData(name), { target, onWarning() {} }), {
      onWarning() {},
    });
    const { json } = await workspace({ answer: () => JSON.stringify(commonest.answer) });
    const { test: scores, warnings } = await json([...optimize, "--max-calls", "400"]);
    expect(scores.after).toBeLessThan(0.5);
    expect(warnings.join()).toContain("the same answer on all");
  });
});
