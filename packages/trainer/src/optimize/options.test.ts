import { component } from "@kit/autograd";
import { sleep } from "@kit/core/internal";
import { ModelError } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { describe, expect, test, vi } from "vitest";
import {
  gradientTask,
  isRewrite,
  optimizerFor,
  proposal,
  RULES,
  taskReply,
  tickets,
  triageOn,
} from "../../test/simulation.js";
import { demoOptimizer, dryRun, judgeMetric, optimize, textOptimizer } from "../index.js";

const run = (options, model = scriptedModel(taskReply)) => optimize(triageOn(model), gradientTask(options));
const kinds = ({ candidates }) => candidates.slice(1).map(({ kind }) => kind);
const inTurn = (...texts) => {
  let count = 0;
  return optimizerFor(() => proposal(texts[count++] ?? `Idea ${count}.`));
};
const price = { input: 1, output: 1 };

describe.each(["random", "constrained"])("the %s strategy", (strategy) => {
  test("gates proposals on a batch, then validates in full", async () => {
    const result = await run({ strategy, optimizers: [textOptimizer()], optimizerModel: inTurn("Try harder.", RULES) });
    expect(result.candidates.slice(1)).toMatchObject([
      { reason: "no better on its batch", rows: 0 },
      { kept: true, rows: 30, score: 1 },
    ]);
  });

  test("tries five proposals on one backward pass", async () => {
    const optimizerModel = inTurn();
    const result = await run({ strategy, optimizers: [textOptimizer()], optimizerModel, maxSteps: 1 });
    expect(result.stopReason).toBe("steps");
    expect(optimizerModel.requests.map(isRewrite).join()).toMatch(/^(false,){1,4}(true,){4}true$/);
  });
});

test("optimisers run in the order given, or take turns", async () => {
  const optimizers = [textOptimizer(), demoOptimizer()];
  const options = {
    optimizers,
    optimizerModel: optimizerFor(() => proposal("Route it well.")),
    patience: 3,
    budget: { calls: 5000 },
  };
  expect(kinds(await run(options)).join()).toMatch(/^(instructions,)+(demos,?)+$/);
  expect(kinds(await run({ ...options, order: "mix" })).join()).toMatch(/^(instructions,)+demos,instructions/);
});

test("it stops at a score that is good enough", async () => {
  const result = await run({ targetScore: 0.6, optimizerModel: inTurn("A crash is bug.", RULES) });
  expect([result.stopReason, result.validation.after]).toEqual(["target", 2 / 3]);
});

test("a candidate that breaks a row that must pass is dropped, however well it scores", async () => {
  const model = scriptedModel((request) => {
    const { messages } = request;
    return messages.at(-1).content === "refund vip" && messages[0].content.includes("Careless")
      ? "?"
      : taskReply(request);
  });
  const mustPass = [{ input: { text: "refund vip" }, target: { queue: "billing" } }];
  const result = await run({ mustPass, optimizerModel: inTurn(`${RULES} Careless.`, RULES) }, model);
  expect(result.candidates.at(-2).reason).toContain("breaks a row that must pass");
  expect(result.program.parameters.instructions.value).toBe(RULES);
  await expect(run({ mustPass, test: mustPass })).rejects.toThrow("also a test row");
});

test("a hook can refuse a proposal, and a length limit drops one, both unpaid", async () => {
  const result = await run({
    optimizers: [textOptimizer({ maxLength: 60 })],
    optimizerModel: inTurn("Be rude.", RULES.repeat(2), RULES),
    accept: ({ changes }) => !changes.instructions.includes("rude"),
  });
  expect(result.candidates.slice(1).map(({ rows, reason }) => [rows, reason])).toEqual([
    [0, "the accept hook refused it"],
    [0, "it is longer than 60 characters"],
    [30, undefined],
  ]);
});

test("rows can be mapped, and the loss speaks to a critic of its own", async () => {
  const criticModel = scriptedModel(() => "State the rule.", { id: "critic" });
  const result = await run({
    data: tickets(120).map(({ input, target }) => ({ input: input.text, target })),
    toInput: (text) => ({ text }),
    loss: ({ output, target }) => ({ score: output.queue === target.queue, feedback: "From the loss." }),
    criticModel,
  });
  expect(result.test.after).toBe(1);
  expect(criticModel.requests[0].messages[1].content).toContain("From the loss.");
  expect(result.usageByRole.map(({ role, model }) => `${role} ${model}`)).toEqual([
    "task scripted:test",
    "optimizer scripted:optimizer",
    "critic scripted:critic",
  ]);
});

test("an optimiser of one's own plugs in, and sees only training rows", async () => {
  const propose = vi.fn(async ({ attempts }) =>
    attempts.length === 1 ? { changes: { instructions: RULES }, summary: "mine" } : undefined,
  );
  const result = await run({ optimizers: [{ kind: "instructions", propose }] });
  expect(result.candidates[1]).toMatchObject({ summary: "mine", kept: true });
  expect(propose.mock.calls[0][0].examples).toHaveLength(60);
});

test("the result has the test rows, the graph with its gradients, and the tokens", async () => {
  const { testRows, graph, tokensPerCall } = await run();
  expect(testRows.find(({ target }) => target.queue === "bug")).toMatchObject({
    before: { score: 0, output: { queue: "billing" } },
    after: { score: 1, output: { queue: "bug" } },
  });
  expect(graph.nodes.find(({ label }) => label === "instructions").gradients).toMatchObject(
    Array(4).fill({ text: "State the rule." }),
  );
  expect(tokensPerCall).toEqual({ before: 110, after: 110 });
});

describe("demos", () => {
  const demosOf = async (options, more) => {
    const result = await run({ optimizers: [demoOptimizer({ draws: 1, ...options })], ...more });
    return result.candidates[1]?.changes.demos.examples;
  };
  const queues = (demos) => demos.map(({ output }) => output.queue).sort();
  const teacherModel = () =>
    scriptedModel(({ messages }) => `{"queue":"${messages.at(-1).content.startsWith("refund") ? "billing" : "bug"}"}`, {
      id: "teacher",
    });

  test("raw ones are balanced over the labels", async () => {
    expect(queues(await demosOf({ raw: 3 }))).toEqual(["account", "billing", "bug"]);
  });

  test("limits of zero give none", async () => {
    expect(await demosOf({ raw: 0, bootstrapped: 0 })).toBeUndefined();
  });

  test("a teacher's wrong answers never become demos", async () => {
    const demos = await demosOf({ bootstrapped: 50 }, { teacherModel: teacherModel() });
    expect(new Set(demos.map(({ input }) => input.text.split(" ")[0]))).toEqual(new Set(["refund", "crash"]));
  });

  test("weights favour what the teacher gets right and the program wrong", async () => {
    const options = { bootstrapped: 6, sampler: "random", weighted: true, omitInputs: true };
    const demos = await demosOf(options, { teacherModel: teacherModel() });
    expect(demos.map(({ input, output }) => [input, output])).toEqual(Array(6).fill([{}, { queue: "bug" }]));
  });

  test("a sampler of one's own is used", async () => {
    expect(await demosOf({ raw: 5, sampler: (pool) => pool.slice(0, 1) })).toHaveLength(1);
  });
});

describe("the budget", () => {
  test("by default grows when later rows take more calls than the first", async () => {
    const triage = triageOn(scriptedModel(taskReply));
    let first: string | undefined;
    const program = component({ triage }, async ({ text }) => {
      first ??= text;
      let result = await triage({ text });
      for (const round of text === first ? [] : [1, 2, 3, 4, 5])
        result = await triage({ text: result.map(() => `${text} ${round}`) });
      return result;
    });
    expect(await optimize(program, gradientTask())).toMatchObject({ splits: { test: 30 }, test: { after: 1 } });
  });

  test("covers a judge's calls", async () => {
    const [model, judge] = [
      scriptedModel(taskReply),
      scriptedModel(() => '{"explanation":"Poor.","score":0.5}', { id: "judge" }),
    ];
    const result = await run(
      { metric: judgeMetric({ model: judge }), budget: { calls: 100 }, optimizers: [demoOptimizer()] },
      model,
    );
    expect(judge.requests.length).toBeGreaterThan(0);
    expect(result.usage.calls).toBe(model.requests.length + judge.requests.length);
    expect(result.usage.calls).toBeLessThanOrEqual(100);
  });

  test("is not spent on a judge that doesn't exist", async () => {
    const model = scriptedModel(taskReply);
    const metric = judgeMetric({
      model: scriptedModel(() => new ModelError("unknown_model", "No judge."), { id: "judge" }),
    });
    await expect(run({ metric }, model)).rejects.toThrow("No judge.");
    expect(model.requests).toHaveLength(1);
  });

  test("holds when replies use far more tokens than their text suggests", async () => {
    const usage = { inputTokens: 5000, outputTokens: 5000 };
    const model = scriptedModel(async (request) => (await sleep(1)) ?? { ...taskReply(request), usage }, { price });
    const optimizerModel = scriptedModel(() => ({ text: "?", usage }), {
      id: "dear",
      price: { input: 20, output: 20 },
    });
    expect((await run({ budget: { usd: 2.5 }, concurrency: 64, optimizerModel }, model)).usage.usd).toBeLessThanOrEqual(
      2.5,
    );
  });

  test("counts a fallback's reply at its own price, and a reply without usage as unknown", async () => {
    const replying = (fields) => scriptedModel((request) => ({ ...taskReply(request), ...fields }), { price });
    const answeredBy = { provider: "other", id: "dear", price: { input: 100, output: 100 } };
    const { usage } = await run({ maxSteps: 0 }, replying({ answeredBy }));
    expect(usage.usd).toBeCloseTo(usage.calls * 0.011);

    const silent = () => replying({ warnings: [{ code: "no_usage", message: "" }] });
    expect((await run({ maxSteps: 0 }, silent())).usage.usd).toBeNull();
    await expect(run({ budget: { usd: 1 } }, silent())).rejects.toThrow("doesn't say how many tokens");
  });

  test("of time leaves room for the test (on a simulated clock)", async () => {
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => now);
    const model = scriptedModel((request) => {
      now += 1000;
      return taskReply(request);
    });
    const result = await run({ budget: { seconds: 200 }, concurrency: 1, optimizerModel: inTurn() }, model);
    expect([result.stopReason, result.splits.test]).toEqual(["budget", 30]);
    expect(result.candidates.length).toBeGreaterThan(1);
    expect(now).toBeLessThanOrEqual(200_000);
  });

  test("ending before a validation is done gives the best fully scored candidate", async () => {
    const optimizerModel = inTurn("A crash is bug.", RULES);
    const result = await run({ optimizers: [textOptimizer()], optimizerModel, budget: { calls: 160 } });
    expect([result.stopReason, result.program.parameters.instructions.value]).toEqual(["budget", "A crash is bug."]);
  });

  test("can be estimated without a call, with a warning when it buys little", async () => {
    const model = scriptedModel([], { price });
    const estimate = (budget) => dryRun(triageOn(model), gradientTask({ budget }));
    expect(await estimate()).toMatchObject({
      splits: { train: 60, val: 30, test: 30 },
      calls: 360,
      candidates: 9,
      warnings: [],
    });
    expect((await estimate()).usd).toBeGreaterThan(0);
    expect((await estimate({ calls: 160 })).warnings).toEqual([expect.stringContaining("hardly any search")]);
    await expect(dryRun(triageOn(scriptedModel([])), gradientTask({ budget: { usd: 1 } }))).rejects.toThrow("price");
    expect(model.requests).toEqual([]);
  });
});

test.each([
  [{ strategy: "best" }, "Use one of: pareto, random, constrained"],
  [{ budget: { dollars: 2 } }, 'not "dollars"'],
  [{ budget: { calls: 3 } }, "Raise it"],
  [{ targetScore: 90 }, "up to 1"],
  [{ optimizers: [textOptimizer({ groups: [{ parameters: ["nope"] }] })] }, 'names "nope"'],
])("options %# are refused: $1", async (options, message) => {
  await expect(run(options)).rejects.toThrow(message);
});

test("the optimiser learns which model reads the text, what each version scored, and that one was too long", async () => {
  const model = scriptedModel(
    (request) => {
      if (request.messages[0].content.length > 300) throw new ModelError("prompt_too_long", "Too long.");
      return taskReply(request);
    },
    { id: "models/tiny-1" },
  );
  const optimizerModel = inTurn("Think. ".repeat(50), RULES);
  const { candidates } = await run({ optimizers: [textOptimizer()], optimizerModel }, model);

  const reason = "behind after 20 rows; too long for the model on 20 of 20 rows";
  expect(candidates[1].reason).toBe(reason);
  const asked = optimizerModel.requests.findLast(isRewrite).messages.at(-1).content;
  expect(asked).toContain('read_by="tiny-1" score="0.33">');
  expect(asked).toContain(`<rejected_version score="0.00" reason="${reason}">`);
});

test.each([
  ["pareto", { wrongRows: 6 }, 6],
  ["random", { batchRows: 9 }, 6],
  ["constrained", { batchRows: 30, wrongRows: 5, rightRows: 0 }, 5],
])(
  "perStep sets how many rows the critic reads, and how many proposals follow, in %s",
  async (strategy, sizes, read) => {
    const optimizerModel = inTurn(...["Twice", "Hard", "Long"].map((how) => `Route the ticket. Think ${how}.`));
    const perStep = { ...sizes, proposals: 3 };
    await run({ strategy, perStep, optimizers: [textOptimizer()], optimizerModel, maxSteps: 1 });
    expect(optimizerModel.requests.map(isRewrite)).toEqual([...Array(read).fill(false), true, true, true]);
  },
);

test.each([
  [{ proposals: 0 }, "perStep.proposals"],
  [{ rows: 4 }, 'no perStep option "rows"'],
])("perStep %o is refused", (perStep, message) => expect(run({ perStep })).rejects.toThrow(message));

test("a budget that ends before any test row is scored says so", async () => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  const model = scriptedModel((request) => {
    if (request.messages.at(-1).content.includes("held")) now += 1e9;
    return taskReply(request);
  });
  const options = { test: tickets(30, "held"), budget: { seconds: 100 }, concurrency: 1 };
  await expect(run(options, model)).rejects.toMatchObject({
    code: "budget_too_small",
    message: expect.stringContaining("before the final test"),
  });
});
