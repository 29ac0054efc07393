import { ModelError } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { describe, expect, test } from "vitest";
import { isRewrite, proposal, RULES, task, taskReply, tickets, triageOn } from "../../test/simulation.js";
import { demoOptimizer, evaluate, exactMatch, judgeMetric, optimize, readResult, textOptimizer } from "../index.js";

const containing = (text) => expect.arrayContaining([expect.stringContaining(text)]);
const never = () => new Promise(() => {});
const filtered = () => new ModelError("bad_request", "content_filter");
const isTenth = (text) => /ticket\d*7\b/.test(text);
/** The simulated model, which fails on the twelve tickets whose number ends in 7. */
const failingWith = (failure, facts) =>
  scriptedModel((request) => (isTenth(request.messages.at(-1).content) ? failure(request) : taskReply(request)), facts);
const rewriting = (optimizerModel, options) =>
  optimize(triageOn(scriptedModel(taskReply)), task({ optimizers: [textOptimizer()], optimizerModel, ...options }));

describe.each(["bad_request", "server_error", "timeout"])("rows that always get a %s", (code) => {
  const failure = () => new ModelError(code, "Not this one.");

  test("are named, journaled, and left out on both sides", async () => {
    const dir = scratchFolder();
    const result = await optimize(triageOn(failingWith(failure)), task({ dir: dir() }));
    const refusedTests = result.refused.filter(({ split }) => split === "test");

    expect(refusedTests.length).toBeGreaterThan(0);
    expect(result.refused.every(({ input, message }) => isTenth(input.text) && message === "Not this one.")).toBe(true);
    expect([result.test.after, result.testRows.length]).toEqual([1, 30 - refusedTests.length]);
    expect(result.warnings).toEqual(containing(refusedTests[0].input.text));
    expect((await readResult(dir())).refused).toEqual(result.refused);

    const replay = await optimize(triageOn(scriptedModel([])), task({ dir: dir(), offline: true }));
    expect([replay.test, replay.refused]).toEqual([result.test, result.refused]);
  });

  test("are named and left out by evaluate", async () => {
    const data = tickets(120).filter(({ target }) => target.queue === "billing");
    const result = await evaluate(triageOn(failingWith(failure)), { data, metric: exactMatch("queue") });
    expect(result).toMatchObject({ score: 1, refused: 4, warnings: containing("refund ticket27") });
  });

  test("end the run when all rows are such, and are not held against the rows", async () => {
    const [dir, broken] = [scratchFolder(), scriptedModel(failure)];
    await expect(optimize(triageOn(broken), task({ dir: dir() }))).rejects.toThrow("Not this one.");
    expect(broken.requests.length).toBeLessThanOrEqual(11);
    expect((await optimize(triageOn(scriptedModel(taskReply)), task({ dir: dir() }))).refused).toEqual([]);
  });
});

test("an account that is blocked in mid-run is an outage, though each call is refused", async () => {
  let calls = 0;
  const dir = scratchFolder();
  const blocked = scriptedModel((request) => (++calls > 50 ? filtered() : taskReply(request)));
  await expect(optimize(triageOn(blocked), task({ dir: dir(), strategy: "pareto" }))).rejects.toThrow("content_filter");
  const resumed = await optimize(triageOn(scriptedModel(taskReply)), task({ dir: dir(), strategy: "pareto" }));
  expect(resumed.refused).toEqual([]);
});

test("a test row that is refused only with the new prompt counts for neither, and that is said", async () => {
  const model = failingWith((request) =>
    request.messages[0].content.includes(RULES) ? filtered() : taskReply(request),
  );
  const { testRows, warnings } = await optimize(triageOn(model), task());
  expect(testRows.filter(({ input }) => isTenth(input.text))).toEqual([]);
  expect(warnings).toEqual(containing("refused only with the new prompt"));
});

test("a row that the judge refuses is left out too", async () => {
  const judge = scriptedModel(({ messages }) =>
    isTenth(messages.at(-1).content) ? filtered() : '{"explanation":"Right.","score":1}',
  );
  const options = { data: tickets(20), metric: judgeMetric({ model: judge }) };
  expect(await evaluate(triageOn(scriptedModel(taskReply)), options)).toMatchObject({ score: 1, refused: 2 });
});

describe("the critic and the optimiser", () => {
  test("one refused request of the critic doesn't keep the rewrite from winning", async () => {
    let refused = null;
    const model = scriptedModel((request) => {
      refused ??= request.messages.at(-1).content;
      if (request.messages.at(-1).content === refused) return filtered();
      return isRewrite(request) ? proposal(RULES) : "State the rule.";
    });
    expect(await rewriting(model)).toMatchObject({ test: { after: 1 }, warnings: containing("content_filter") });
  });

  const troubles = [
    [{ text: "I can't help with that.", finishReason: "filter" }, "refused a request"],
    [{ text: "<think>First I will", finishReason: "length" }, "was cut off while it was still thinking"],
  ];
  test.each(troubles)("a critic that replies %j is named, and soon not asked again", async (reply, reason) => {
    const model = scriptedModel(() => reply, { id: "big" });
    expect((await rewriting(model, { patience: 50 })).warnings).toEqual(
      containing(`The critic scripted:big ${reason}`),
    );
    expect([model.requests.filter(isRewrite), model.requests.length <= 12]).toEqual([[], true]);
  });

  test.each(troubles)("so is an optimiser that replies %j", async (reply, reason) => {
    const model = scriptedModel((request) => (isRewrite(request) ? reply : "State the rule."), { id: "big" });
    const { warnings } = await rewriting(model, { patience: 50 });
    expect(warnings).toEqual(containing(`The optimiser scripted:big ${reason}`));
    expect(model.requests.filter(isRewrite).length).toBeLessThanOrEqual(4);
  });
});

describe("rows of 6,000 characters, and a context of 16,000", () => {
  const data = tickets(60).map(({ input, target }) => ({ input: { text: input.text + " word".repeat(1200) }, target }));
  const narrow = (reply) =>
    scriptedModel((request) =>
      JSON.stringify(request.messages).length > 16_000
        ? new ModelError("prompt_too_long", "Too long.")
        : reply(request),
    );

  test("fewer demos are tried", async () => {
    const model = narrow((request) => taskReply(request, { learnsFromDemos: true }));
    const { test, candidates } = await optimize(triageOn(model), task({ data, optimizers: [demoOptimizer()] }));
    expect([test.after, candidates.slice(1).map(({ summary }) => summary)]).toEqual([
      1,
      [expect.stringContaining("3 nearest"), expect.stringMatching(/^the (1 )?nearest/)],
    ]);
  });

  test("the optimiser is shown shorter cases", async () => {
    const model = narrow((request) => (isRewrite(request) ? proposal(RULES) : "State the rule."));
    expect(await rewriting(model, { data })).toMatchObject({ test: { after: 1 } });
  });
});

describe("what never returns", () => {
  const stuckMetric = (row) => (isTenth(row.input.text) ? never() : exactMatch("queue")(row));

  test("a metric fails its row after rowTimeoutMs, and the run ends", async () => {
    const options = task({ metric: stuckMetric, rowTimeoutMs: 100, optimizers: [textOptimizer()], maxSteps: 1 });
    const { warnings } = await optimize(triageOn(scriptedModel(taskReply)), options);
    expect(warnings).toEqual(containing("Gave up on the metric after 0.1 s"));
  });

  test("a call is given up when the time is over, and the error says which", async () => {
    const run = optimize(triageOn(failingWith(never)), task({ budget: { seconds: 1 } }));
    await expect(run).rejects.toThrow("The time ran out while waiting for scripted:test (task)");
  });

  test("a critic is given up in time for the test", async () => {
    const result = await rewriting(scriptedModel(never, { id: "big" }), { budget: { seconds: 5 } });
    expect(result).toMatchObject({ stopReason: "budget", splits: { test: 30 } });
    expect(result.warnings).toEqual(containing("stopped waiting for scripted:big (critic)"));
  });

  test("a hung call to a server is refused once others have been answered, and the run ends", async () => {
    const hangs = ({ messages }) => messages.at(-1).content === "login ticket17";
    const hanging = scriptedModel((request) => (hangs(request) ? never() : taskReply(request)));
    const options = { data: tickets(30), test: tickets(18).slice(9), budget: { seconds: 10 }, maxSteps: 1 };
    const { refused } = await optimize(triageOn({ ...hanging, endpoint: "http://127.0.0.1" }), task(options));
    expect(refused).toEqual([
      { input: { text: "login ticket17" }, split: "test", message: expect.stringContaining("1 s") },
    ]);
  });

  test.each([
    ["the metric", { metric: stuckMetric }, taskReply],
    ["scripted:test (task)", {}, never],
  ])("a wait for %s is reported, and an abort ends it", async (what, options, script) => {
    const controller = new AbortController();
    const onEvent = ({ waitingFor }) => waitingFor && controller.abort(new Error(`Waited for ${waitingFor.what}.`));
    const run = optimize(triageOn(scriptedModel(script)), task({ ...options, onEvent, signal: controller.signal }));
    await expect(run).rejects.toThrow(`Waited for ${what}.`);
  });
});
