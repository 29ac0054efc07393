import { readFileSync } from "node:fs";
import { loadProgram } from "@kit/autograd";
import { local } from "@kit/provider-local";
import { runKit, scratchFolder, sharedData, testModelPath } from "@kit/test-support";
import { expect, onTestFinished, test } from "vitest";

test("a real model gains on real data, and the saved program works from the command and from code", async () => {
  const firstLines = (name, count) => readFileSync(sharedData(name), "utf8").split("\n").slice(0, count).join("\n");
  const path = scratchFolder({
    "train.csv": readFileSync(sharedData("banking/train-10.csv")),
    "test.csv": firstLines("banking/test-10.csv", 41),
  });
  async function kit(...args) {
    const { status, stdout, stderr } = await runKit([...args, "--target", "category", "--json"], { cwd: path() });
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  }

  const model = ["--model", `local:${testModelPath()}`];
  const { test, splits } = await kit(
    "optimize",
    "train.csv",
    "--test",
    "test.csv",
    ...model,
    "--max-calls",
    "160",
    "--out",
    "run",
  );
  expect(splits.test).toBe(40);
  expect(test.gain.low).toBeGreaterThan(0);

  // Batches of other sizes round differently, which can tip a close row.
  const { score } = await kit("eval", "test.csv", "--program", "run/program.json");
  expect(Math.abs(score - test.after)).toBeLessThanOrEqual(0.1);

  const smol = local(testModelPath());
  onTestFinished(() => smol.dispose());
  const program = await loadProgram(path("run/program.json"), { model: smol });
  expect((await program({ text: "When will my new card arrive?" })).value).toEqual({ category: "card_arrival" });
});
