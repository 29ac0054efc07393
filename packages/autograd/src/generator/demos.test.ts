import { readFileSync } from "node:fs";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { loadProgram, saveProgram, withCandidate } from "../index.js";

const model = scriptedModel(() => "ok");
const demos = {
  examples: [
    { input: { text: "잔액을 확인하고 싶어요" }, output: "balance" },
    { input: { text: "카드를 분실했어요" }, output: "lost card" },
  ],
  nearest: 1,
};
const VERSION_1 = JSON.stringify({
  format: "kit.program",
  version: 1,
  generator: { model: "scripted:test", input: { type: "object", properties: { text: { type: "string" } } } },
  parameters: { instructions: "Route.", demos },
});
const picked = async (program) =>
  (await program({ text: "카드가 없어져서 분실신고를 하고 싶어요" })).messages[2].content;

test("a program of version 1 keeps its way to find demos when it is saved again, and a new one keeps its own", async () => {
  const path = scratchFolder({ "old.json": VERSION_1 });
  const old = await loadProgram(path("old.json"), { model });
  await saveProgram(old, path("again.json"));
  expect(JSON.parse(readFileSync(path("again.json"), "utf8")).parameters.demos).toEqual(demos);
  expect([await picked(old), await picked(await loadProgram(path("again.json"), { model }))]).toEqual([
    "balance",
    "balance",
  ]);

  const trained = withCandidate(old, { demos: { ...old.parameters.demos.value, wordsVersion: 2 } });
  await saveProgram(trained, path("new.json"));
  expect([await picked(trained), await picked(await loadProgram(path("new.json"), { model }))]).toEqual([
    "lost card",
    "lost card",
  ]);
  expect(() => withCandidate(old, { demos: { ...demos, wordsVersion: 3 } })).toThrow("wordsVersion");
});
