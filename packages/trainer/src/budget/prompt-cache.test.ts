import { generator } from "@kit/autograd";
import { priceOf } from "@kit/models";
import { openaiCompatible } from "@kit/models/openai-compatible";
import { scriptedModel } from "@kit/models/testing";
import { cachingServer, LONG_GUIDE, scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { task, tickets, triageOn } from "../../test/simulation.js";
import { demoOptimizer, dryRun, evaluate, optimize } from "../index.js";
import { Cashier } from "./cashier.js";
import { Wallet } from "./wallet.js";

async function setUp(options, serverOptions) {
  const server = await cachingServer({ answer: () => '{"queue":"bug"}', ...serverOptions });
  const model = openaiCompatible("anthropic/claude-sonnet", { ...server.options, provider: "openrouter", ...options });
  return { server, program: generator({ ...triageOn(model).definition, instructions: LONG_GUIDE }) };
}
const withDemos = (options) => task({ data: tickets(60), optimizers: [demoOptimizer()], ...options });

test("a run is charged what the server bills, which is far less than without the cache, and replays alike", async () => {
  const { server, program } = await setUp();
  const dir = scratchFolder()();
  const result = await optimize(program, withDemos({ dir, budget: { usd: 5 } }));
  expect(result.usage.usd).toBeCloseTo(server.bill.usd, 6);
  expect(server.bill.usd).toBeLessThan(server.bill.uncachedUsd / 3);
  expect(result.usage.cacheReadTokens).toBe(server.bill.calls.reduce((sum, { read }) => sum + read, 0));

  const off = await setUp({ promptCache: "off" });
  const replayed = await optimize(off.program, withDemos({ dir, budget: { usd: 5 }, offline: true }));
  expect([replayed.test, replayed.usdPer1000]).toEqual([result.test, result.usdPer1000]);
});

test.each([1, 8])("the cost of 1,000 rows leaves out warming up, with %i rows at once", async (concurrency) => {
  const { server, program } = await setUp();
  const { usdPer1000 } = await evaluate(program, task({ data: tickets(4), concurrency }));
  const before = server.bill.usd;
  await evaluate(program, task({ data: tickets(4), concurrency }));
  expect(server.history().slice(4)).toBe("rrrr");
  expect(usdPer1000).toBeCloseTo(250 * (server.bill.usd - before), 5);
});

test("writes that are never read count in full", async () => {
  const { server, program } = await setUp({}, { forgetful: true });
  const { usdPer1000 } = await evaluate(program, task({ data: tickets(4) }));
  expect([server.history(), usdPer1000]).toEqual(["wwww", expect.closeTo(250 * server.bill.usd, 5)]);
});

test("a cap holds when every byte is a token and every call is a write", async () => {
  const model = scriptedModel([], { price: { input: 1, output: 0, cacheRead: 0.1, cacheWrite: 2 } });
  const request = { messages: [{ role: "user", content: "x".repeat(10_000) }] };
  const usage = { inputTokens: 10_000, cacheWriteTokens: 10_000, outputTokens: 1 };
  const wallet = new Wallet(0.035);
  const cashier = new Cashier(wallet);
  const call = () => cashier.generate(model, request, async () => ({ text: "", finishReason: "stop", usage }));
  await call();
  await expect(call()).rejects.toMatchObject({ code: "budget_spent" });
  expect(wallet.billed).toBe(0.02);
});

test("a price without rates for the cache errs on the high side", async () => {
  const price = await priceOf({ provider: "p", id: "m", price: { input: 4, output: 0 } });
  const usage = { inputTokens: 1e6, outputTokens: 0 };
  expect([price({ ...usage, cacheReadTokens: 1e6 }), price({ ...usage, cacheWriteTokens: 1e6 })]).toEqual([4, 5]);
});

test("a dry run allows for the cache only where it will be used", async () => {
  async function estimate(options, id) {
    const { program } = await setUp(options);
    const model = { ...program.definition.model, ...(id && { id }) };
    const run = withDemos({ budget: { calls: 300 } });
    return (await dryRun(generator({ ...program.definition, model, instructions: LONG_GUIDE }), run)).usd;
  }
  const uncached = await estimate({ promptCache: "off" });
  const share = (await estimate()) / uncached;
  // Reads alone would cost a tenth.
  expect([share > 0.15, share < 0.25]).toEqual([true, true]);
  expect(await estimate({}, "anthropic/claude-haiku-4.5")).toBe(uncached);
});
