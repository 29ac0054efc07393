// The bill is counted by a loopback server, which the real client of OpenAI calls. The models' replies are simulated.
import { copyFileSync, readFileSync } from "node:fs";
import { createRandom } from "@kit/core";
import { openai, openaiEmbedding } from "@kit/models/openai";
import { billingServer, scratchFolder } from "@kit/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isRewrite, proposal, RULES, taskReply, tickets, triageOn } from "../../test/simulation.js";
import { demoOptimizer, dryRun, exactMatch, optimize, textOptimizer } from "../index.js";
import { openLedgerFile } from "../run-folder/ledger-file.js";

const prices = { task: { input: 0.4, output: 1.6 }, strong: { input: 15, output: 60 }, near: { input: 20, output: 0 } };

/** `tokensFor` gives the length of a reply from the request and the number of requests so far. */
async function provider(tokensFor, isLost = () => false) {
  const server = await billingServer({
    prices,
    answer(body) {
      const advice = isRewrite(body) ? proposal(RULES) : "State the rule.";
      return {
        text: body.model === "task" ? taskReply(body).text : advice,
        tokens: tokensFor(body, server.requests.length),
        lost: isLost(server.requests.length),
      };
    },
    embed: (text) => [text.length, 1],
  });
  const optionsFor = (id) => ({ ...server.options, price: prices[id], retryDelayMs: 1 });
  function run({ embeds, ...options }) {
    const embeddingModel = embeds ? openaiEmbedding("near", optionsFor("near")) : undefined;
    const optimizerModel = openai("strong", optionsFor("strong"));
    const program = triageOn(openai("task", optionsFor("task")), embeddingModel);
    return optimize(program, { data: tickets(60), metric: exactMatch("queue"), optimizerModel, ...options });
  }
  return { server, run };
}

test("replies of 50 tokens and then of 8,000, with 32 at once: the cap holds, and the test is paid for", async () => {
  const { server, run } = await provider((_body, count) => (count > 40 ? 8000 : 50));
  const result = await run({ data: tickets(120), budget: { usd: 0.1 }, concurrency: 32 });

  expect(server.bill.usd).toBeLessThanOrEqual(0.1);
  expect(result.testRows.length).toBeGreaterThan(0);
  expect(result.warnings.join(" ")).toContain("cut short to keep the cap");
});

test("a reply that is far longer than the others is asked for again in full, where money allows", async () => {
  const { server, run } = await provider(({ messages }) => (messages.at(-1).content.endsWith("7") ? 9000 : 20));
  const { test, warnings, usage } = await run({ budget: { usd: 5 }, optimizers: [textOptimizer()] });
  expect([test.after, warnings]).toEqual([1, []]);
  expect(usage.usd).toBeCloseTo(server.bill.usd, 8);
});

test("a few very long rows don't shrink the splits, whichever row comes first", async () => {
  const data = tickets(60).map((row, n) =>
    n % 10 ? row : { ...row, input: { text: row.input.text + " word".repeat(4000) } },
  );
  const { run } = await provider(() => 20);
  for (let seed = 0; seed < 12; seed++) {
    const { splits } = await run({ data, seed, budget: { usd: 0.2 }, targetScore: 0.1 });
    expect(splits).toEqual({ train: 30, val: 15, test: 15 });
  }
});

test("a first reply that is very long doesn't shrink the splits", async () => {
  const { run } = await provider((_body, count) => (count === 1 ? 4000 : 20));
  expect((await run({ budget: { usd: 0.15 } })).splits).toEqual({ train: 30, val: 15, test: 15 });
});

test("replies that are billed and then lost count against the cap, though the client repeats them", async () => {
  const { server, run } = await provider(
    () => 1000,
    (count) => count % 2 === 0,
  );
  const outcome = await run({ budget: { usd: 0.2 }, concurrency: 1, strategy: "pareto" }).catch((error) => error);
  expect([outcome.testRows?.length > 0, server.bill.usd > 0.1, server.bill.usd <= 0.2]).toEqual([true, true, true]);
});

test("with a dear optimiser, the same command again pays nothing", async () => {
  const { server, run } = await provider(({ model }) => (model === "task" ? 20 : 6000));
  const options = { dir: scratchFolder()(), budget: { usd: 0.25 } };
  const first = await run(options);
  const bill = server.bill.usd;

  expect([bill <= 0.25, first.testRows.length]).toEqual([true, 15]);
  expect([(await run(options)).test, server.bill.usd]).toEqual([first.test, bill]);
});

test("embedding calls are in the bill, the usage and the journal", async () => {
  const { server, run } = await provider(() => 20);
  const options = { embeds: true, dir: scratchFolder()(), budget: { usd: 1 }, optimizers: [demoOptimizer()] };
  const { usage, usageByRole, candidates } = await run(options);

  expect(usage).toMatchObject({ calls: server.requests.length, usd: expect.closeTo(server.bill.usd, 8) });
  expect(usageByRole).toContainEqual(expect.objectContaining({ role: "embedder", model: "openai:near" }));
  server.requests.length = 0;
  expect([(await run({ ...options, offline: true })).candidates, server.requests]).toEqual([candidates, []]);
});

const scenarios = fc.record({
  seed: fc.nat(),
  usd: fc.constantFrom(0.02, 0.05, 0.1, 0.25, 0.6),
  concurrency: fc.constantFrom(1, 8, 32),
  usualTokens: fc.constantFrom(10, 200),
  longTokens: fc.constantFrom(1500, 8000, 30_000),
  longShare: fc.constantFrom(0, 0.03, 0.3),
  longFrom: fc.nat(60),
  embeds: fc.boolean(),
  abortsAt: fc.uniqueArray(fc.integer({ min: 1, max: 100 }), { maxLength: 3 }),
});

test("whatever the replies, the aborts and the reruns, the bill never passes the cap", {
  timeout: 120_000,
}, async () => {
  const outcomes = [];
  const property = fc.asyncProperty(scenarios, async ({ seed, usd, concurrency, embeds, abortsAt, ...replies }) => {
    let controller = new AbortController();
    const { server, run } = await provider((body, count) => {
      if (abortsAt.includes(count)) controller.abort(new Error("aborted"));
      const isLong = count > replies.longFrom && createRandom(JSON.stringify(body.messages)).next() < replies.longShare;
      return isLong ? replies.longTokens : replies.usualTokens;
    });
    const options = { dir: scratchFolder()(), budget: { usd }, seed, concurrency, embeds };
    for (let attempt = 0; attempt < abortsAt.length + 2; attempt++) {
      controller = new AbortController();
      const outcome = await run({ ...options, signal: controller.signal }).then(
        ({ testRows }) => (testRows.length > 0 ? "tested" : "untested"),
        ({ code, message }) => code ?? message,
      );
      outcomes.push(outcome);
      expect(server.bill.usd).toBeLessThanOrEqual(usd);
    }
  });
  await fc.assert(property, { numRuns: Number(process.env.KIT_MONEY_RUNS ?? 25) });
  expect(outcomes.filter((outcome) => !["tested", "aborted", "budget_too_small"].includes(outcome))).toEqual([]);
  expect(outcomes.filter((outcome) => outcome === "tested").length).toBeGreaterThan(outcomes.length / 2);
});

test("a dry run says that it leaves out hidden reasoning", async () => {
  const program = triageOn(openai("gpt-5-mini", (await provider(() => 0)).server.options));
  expect((await dryRun(program, { data: tickets(60), metric: exactMatch("queue") })).caveat).toContain("reasoning");
});

test("a ledger of format version 1 opens whole, and a call that was never settled counts at its reservation", () => {
  const dir = scratchFolder();
  copyFileSync(new URL("../run-folder/fixtures/ledger-v1.jsonl", import.meta.url), dir("ledger.jsonl"));
  const ledger = openLedgerFile(dir());
  expect([ledger.billed, [...ledger.looks]]).toEqual([0.625, ["3f1c0a9be2d47785"]]);

  ledger.reserve(2)(1);
  expect(openLedgerFile(dir()).billed).toBe(1.625);
  expect(readFileSync(dir("ledger.jsonl"), "utf8")).toMatch(/^{"format":"kit.ledger","version":1}\n/);
});
