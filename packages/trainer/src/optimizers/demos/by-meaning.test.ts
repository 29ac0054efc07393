import { generator, loadProgram, withCandidate } from "@kit/autograd";
import { defineEmbeddingModel, ModelError } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import { demoOptimizer, dryRun, exactMatch, optimize } from "../../index.js";

// No two inputs share a word, so wording is no guide. The simulated model repeats its nearest demo's answer.
const data = Array.from({ length: 120 }, (_, index) => ({
  input: { text: `w${index}` },
  target: { parity: index % 2 ? "odd" : "even" },
}));
const model = scriptedModel(({ messages }) => (messages.length > 2 ? messages.at(-2).content : '{"parity":"odd"}'), {
  price: { input: 1, output: 1 },
});
const programWith = (embeddingModel) =>
  generator({
    model,
    embeddingModel,
    instructions: "Tell.",
    input: z.object({ text: z.string() }),
    output: z.object({ parity: z.enum(["odd", "even"]) }),
  });
const train = (program, options) =>
  optimize(program, { data, metric: exactMatch("parity"), optimizers: [demoOptimizer()], ...options });

function embedder(vectorOf = (text) => (text.slice(1) % 2 ? [1, 0] : [0, 1])) {
  const embed = vi.fn(async (texts) => ({ vectors: texts.map(vectorOf), usage: { inputTokens: 1, outputTokens: 0 } }));
  return [defineEmbeddingModel({ provider: "test", id: "parity", batchSize: 1000, embed }), embed];
}

test("with an embedding model, demos by meaning are tried, saved and loaded", async () => {
  const [[embeddingModel], dir] = [embedder(), scratchFolder()()];
  const result = await train(programWith(embeddingModel), { dir });
  expect(result.test.after).toBe(1);
  expect(result.candidates.at(-1).summary).toBe("the 3 nearest of 60 demos, by meaning");

  const path = `${dir}/program.json`;
  await expect(loadProgram(path, { model })).rejects.toThrow("finds its demos with test:parity");
  await expect(loadProgram(path, { into: programWith() })).rejects.toThrow("needs an embeddingModel");
  const make = vi.fn(() => embeddingModel);
  const loaded = await loadProgram(path, { model, embeddingModel: make });
  expect(make).toHaveBeenCalledWith("test:parity");
  expect((await loaded({ text: "w1000" })).value).toEqual({ parity: "even" });
});

test("the pool is embedded once, however many candidates share it", async () => {
  const [embeddingModel, embed] = embedder((text) => (text.slice(1) % 2 && text.slice(1) % 5 ? [1, 0] : [0, 1]));
  const { candidates } = await train(programWith(embeddingModel));
  expect(candidates.filter(({ summary }) => summary.endsWith("by meaning")).length).toBeGreaterThan(1);
  expect(embed.mock.calls.filter(([texts]) => texts.length > 1)).toHaveLength(1);
});

test("a program that doesn't use its embedding model loads without one", async () => {
  const dir = scratchFolder()();
  await train(programWith(embedder()[0]), { dir, optimizers: [demoOptimizer({ raw: 2 })] });
  expect((await loadProgram(`${dir}/program.json`, { model })).definition.embeddingModel).toBeUndefined();
});

test("an embedding model's outage stops the run, and is no wrong answer", async () => {
  const [down] = embedder(() => {
    throw new ModelError("model_unavailable", "It is down.");
  });
  await expect(train(programWith(down))).rejects.toThrow("It is down.");
});

test("an unknown kind of nearness is refused", () => {
  expect(() => withCandidate(programWith(), { demos: { examples: [], by: "colour" } })).toThrow("neither");
});

test("a cap on money warns that it leaves out an embedding model that may cost some", async () => {
  const [paid] = embedder();
  const warned = async (embeddingModel, budget) => {
    const { warnings } = await dryRun(programWith(embeddingModel), { data, metric: exactMatch(), budget });
    return warnings.some((warning) => warning.includes("embedding model"));
  };
  expect(await warned(paid, { usd: 1 })).toBe(true);
  expect(await warned({ ...paid, price: { input: 0, output: 0 } }, { usd: 1 })).toBe(false);
  expect(await warned(paid, { calls: 500 })).toBe(false);
  expect(await warned(undefined, { usd: 1 })).toBe(false);
});

test("a dry run embeds nothing, though its program finds demos by meaning", async () => {
  const [embeddingModel, embed] = embedder();
  const { program } = await train(programWith(embeddingModel));
  embed.mockClear();
  expect((await dryRun(program, { data, metric: exactMatch("parity") })).usd).toBeGreaterThan(0);
  expect(embed).not.toHaveBeenCalled();
});

test("demos that the embedding model refuses never win, even against a score of zero, and the cause is named", async () => {
  const [refusing] = embedder(() => {
    throw new ModelError("prompt_too_long", "test:parity takes no text so long.");
  });
  const { program, warnings } = await train(programWith(refusing), { metric: () => 0 });
  expect(program.parameters.demos.value.by).toBeUndefined();
  expect(warnings.join()).toMatch(/by meaning" failed on every row.*test:parity takes no text so long/);
});
