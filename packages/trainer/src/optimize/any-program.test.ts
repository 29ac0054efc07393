import { chatCompletion, component, generator, parameter } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { task, taskReply, tickets, triageOn } from "../../test/simulation.js";
import { demoOptimizer, dryRun, optimize } from "../index.js";

const price = { input: 1, output: 1 };
const learner = (facts) =>
  scriptedModel((request) => taskReply(request, { learnsFromDemos: true }), { price, ...facts });
const wrapped = (triage) => component({ triage }, (input) => triage(input));
const nested = (triage) => {
  const inner = wrapped(triage);
  return component({ inner }, async ({ text }) => ({ queue: (await inner({ text })).get("queue") }));
};

describe.each([wrapped, nested])("a generator in %o", (wrap) => {
  test.each([
    ["demos", learner],
    ["a rewrite", () => scriptedModel(taskReply, { price })],
  ])("trains by %s with the very requests that it makes alone", async (_how, makeModel) => {
    const run = async (make) => {
      const [model, options] = [makeModel(), task({ concurrency: 1 })];
      const { test: evidence, usdPer1000 } = await optimize(make(triageOn(model)), options);
      return {
        evidence,
        usdPer1000,
        asked: [...model.requests, ...options.optimizerModel.requests].map(({ messages }) => messages),
      };
    };
    const alone = await run((triage) => triage);
    expect(alone.evidence.after).toBe(1);
    expect(await run(wrap)).toEqual(alone);
  });

  test("has the same dry run, and its own model as the default optimiser", async () => {
    const options = task({ optimizerModel: undefined });
    expect(await dryRun(wrap(triageOn(learner())), options)).toEqual(await dryRun(triageOn(learner()), options));
    const { usageByRole } = await optimize(wrap(triageOn(scriptedModel(taskReply))), options);
    expect(usageByRole.map(({ role }) => role)).toContain("optimizer");
  });

  test.each([
    [{ id: "other" }, /the model of .*triage \(it was scripted:test\)/],
    [{ settings: { temperature: 1 } }, /the steps' schemas or settings/],
  ])("doesn't resume with %j", async (facts, message) => {
    const dir = scratchFolder()();
    await optimize(wrap(triageOn(learner())), task({ dir }));
    const other = learner(facts);
    await expect(optimize(wrap(triageOn(other)), task({ dir }))).rejects.toThrow(message);
    expect(other.requests).toEqual([]);
  });
});

describe("labelled demos", () => {
  async function demosOf(program, options) {
    const { candidates } = await optimize(program, task({ optimizers: [demoOptimizer({ nearest: 3 })], ...options }));
    return candidates[1].changes;
  }
  const queuesOf = ({ examples }) => [...new Set(examples.map(({ output }) => output.queue))].sort();

  test("go to the branch that each row takes", async () => {
    const [crashes, others] = [triageOn(learner()), triageOn(learner({ id: "second" }))];
    const router = component({ crashes, others }, (input) =>
      (input.text.startsWith("crash") ? crashes : others)(input),
    );
    const demos = await demosOf(router);
    expect([queuesOf(demos["crashes.demos"]), queuesOf(demos["others.demos"])]).toEqual([
      ["bug"],
      ["account", "billing"],
    ]);
  });

  test("leave out the rows whose text the program changes, so that nothing hidden from the model is shown to it", async () => {
    const model = learner();
    const triage = triageOn(model);
    const redacting = component({ triage }, ({ text }) => triage({ text: text.replace(/ticket\d*7$/, "hidden") }));
    expect((await demosOf(redacting))["triage.demos"].examples.length).toBeGreaterThan(40);
    expect(JSON.stringify(model.requests)).not.toMatch(/ticket\d*7"/);
  });

  test("leave out the labels that the program would change", async () => {
    const triage = triageOn(learner());
    const swap = { billing: "billing", bug: "account", account: "bug" };
    const swapping = component({ triage }, async (input) => ({ queue: swap[(await triage(input)).value.queue] }));
    expect(queuesOf((await demosOf(swapping))["triage.demos"])).toEqual(["billing"]);
  });

  test("reach the last of two steps from real runs, and never the step whose answer is not the program's", async () => {
    const screen = generator({
      model: scriptedModel(() => "clean", { id: "screen" }),
      instructions: "Spam?",
      input: z.object({ text: z.string() }),
    });
    const triage = triageOn(learner());
    const screened = component({ screen, triage }, async (input) =>
      (await screen(input)).value === "clean" ? triage(input) : {},
    );
    const demos = await demosOf(screened);
    expect(queuesOf(demos["triage.demos"])).toEqual(["account", "billing", "bug"]);
    expect(new Set(demos["screen.demos"].examples.map(({ output }) => output))).toEqual(new Set(["clean"]));
  });

  test("are not made of a label that the schema would transform again", async () => {
    const output = z.object({ cents: z.number().transform((dollars) => dollars * 100) });
    const pricing = generator({
      model: scriptedModel(() => '{"cents":22}'),
      instructions: "Price.",
      input: z.object({ text: z.string() }),
      output,
    });
    const data = tickets(40).map(({ input }) => ({ input, target: { cents: 2200 } }));
    const { candidates } = await optimize(
      pricing,
      task({ data, metric: () => 0, optimizers: [demoOptimizer({ raw: 2 })] }),
    );
    expect(candidates).toHaveLength(1);
  });
});

test("a component whose own code calls two models with one prompt resumes, but not after one was replaced", async () => {
  const system = parameter("Route it.");
  const voting = (...ids) =>
    component({ system }, async ({ text }) => {
      const turns = [
        { role: "system", content: system },
        { role: "user", content: text },
      ];
      const [first] = await Promise.all(
        ids.map((id) => chatCompletion(turns, { model: scriptedModel(taskReply, { id }) })),
      );
      return first.map(JSON.parse);
    });
  const dir = scratchFolder()();
  await optimize(voting("a", "b"), task({ dir }));
  expect((await optimize(voting("a", "b"), task({ dir }))).usage.calls).toBe(0);
  await expect(optimize(voting("a", "c"), task({ dir }))).rejects.toThrow("task model (it was scripted:b)");
});
