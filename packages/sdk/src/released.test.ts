import { cpSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "@kit/test-support";
import { describe, expect, test } from "vitest";
import { data, programs, train } from "../test/released-program.js";
import { evaluate, exactMatch, loadProgram, macroF1, optimize, readResult, renderReport } from "./index.js";

const released = (name) => fileURLToPath(new URL(`../test/fixtures/released-v1/${name}`, import.meta.url));
const linesOf = (path) => readFileSync(path, "utf8").trim().split("\n");

function copyOf(name) {
  const dir = scratchFolder();
  cpSync(released(name), dir(), { recursive: true });
  return dir;
}

describe.each(Object.keys(programs()))("the %s folder of release a38b50f", (name) => {
  test("resumes to the same evidence, and keeps every reply", async () => {
    const dir = copyOf(name);
    const { result, score } = await train(name, dir());

    expect([score, result.test]).toEqual([1, (await readResult(released(name))).test]);
    expect(result.usage.cachedCalls).toBeGreaterThanOrEqual(19);
    expect(linesOf(dir("journal.jsonl"))).toEqual(
      expect.arrayContaining(linesOf(released(`${name}/journal.jsonl`)).slice(1)),
    );
    expect((await train(name, dir())).result.usage.calls).toBe(0);
  });

  test("gives its program and its report", async () => {
    const program = await loadProgram(released(`${name}/program.json`), { into: programs()[name] });
    expect((await evaluate(program, { data, metric: exactMatch("queue") })).score).toBe(1);
    expect(await renderReport(await readResult(released(name)))).toContain("its score rose from 33.3% to 100.0%");
  });

  test("is refused on another model, and left as it is", async () => {
    const dir = copyOf(name);
    await expect(train(name, dir(), "other")).rejects.toThrow("task model (it was scripted:task)");
    expect(linesOf(dir("journal.jsonl"))).toEqual(linesOf(released(`${name}/journal.jsonl`)));
  });
});

test.each(["generator", "embedding", "chat"])(
  "the %s's run asks for nothing new, and ends in the same program",
  async (name) => {
    const dir = copyOf(name);
    const parametersIn = (path) => JSON.parse(readFileSync(path, "utf8")).parameters;
    expect((await train(name, dir())).result.usage.calls).toBe(0);
    expect(parametersIn(dir("program.json"))).toEqual(parametersIn(released(`${name}/program.json`)));
  },
);

test("a folder of that release was run for the mean, and doesn't resume under another objective", async () => {
  const run = optimize(programs().generator, { data, metric: macroF1("queue"), dir: copyOf("generator")() });
  await expect(run).rejects.toThrow("differs in: objective");
});
