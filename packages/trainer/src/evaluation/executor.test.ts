import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { task, taskReply, tickets, triageOn } from "../../test/simulation.js";
import { demoOptimizer, diagnose, evaluate, exactMatch, optimize } from "../index.js";
import { inProcess } from "./executor.js";

const program = () => triageOn(scriptedModel((request) => taskReply(request)));

/** The default executor, keeping the jobs that it is given. */
function watched() {
  const [jobs, close] = [[], vi.fn(async () => {})];
  async function open(context) {
    const { run } = await inProcess.open(context);
    function note(given, keep) {
      jobs.push(...given);
      return run(given, keep);
    }
    return { run: note, close };
  }
  return { open, jobs, close };
}

test.each([optimize, evaluate, diagnose])("every row of %o goes through the executor, closed once", async (run) => {
  const [executor, metric] = [watched(), vi.fn(exactMatch("queue"))];
  const teacherModel = scriptedModel(() => '{"queue":"bug"}', { id: "teacher" });
  const optimizers = [demoOptimizer({ bootstrapped: 2 })];
  await run(program(), task({ metric, executor, teacherModel, optimizers, baselines: false }));
  expect(metric).toHaveBeenCalledTimes(executor.jobs.length);
  expect(executor.jobs.some(({ teacher }) => teacher)).toBe(run === optimize);
  expect(executor.close).toHaveBeenCalledOnce();
});

test.each([optimize, evaluate])("%o closes its executor when it is aborted", async (run) => {
  const [executor, stop] = [watched(), new AbortController()];
  const metric = () => stop.abort(new Error("Enough.")) ?? 1;
  await expect(run(program(), task({ metric, executor, signal: stop.signal }))).rejects.toThrow("Enough.");
  expect(executor.close).toHaveBeenCalledOnce();
});

test("an executor that can't open leaves the folder free, and an offline run doesn't open it", async () => {
  const options = task({ data: tickets(30), dir: scratchFolder()(), maxSteps: 1 });
  const executor = { open: () => Promise.reject(new Error("Not today.")) };
  await expect(optimize(program(), { ...options, executor })).rejects.toThrow("Not today.");
  const { test: evidence } = await optimize(program(), options);
  expect((await optimize(program(), { ...options, executor, offline: true })).test).toEqual(evidence);
});
