import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { component, saveProgram, trace } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { tickets } from "../fixtures/tickets.js";
import { trainClassifier } from "../train-classifier.js";
import { loadProgram } from "./load-program.js";
import { packIntegers, unpackIntegers } from "./packed-integers.js";

const FIXTURE = fileURLToPath(new URL("../fixtures/classifier-v1.json", import.meta.url));
const input = { text: "a refund please" };

async function saved(program) {
  const path = scratchFolder()("program.json");
  await saveProgram(program, path);
  return path;
}

test("a loaded classifier gives the very same probabilities, and saves to the same file", async () => {
  const program = await trainClassifier(tickets(60));
  const path = await saved(program);
  const loaded = await loadProgram(path);
  expect((await loaded(input)).probabilities).toEqual((await program(input)).probabilities);
  expect(readFileSync(await saved(loaded), "utf8")).toBe(readFileSync(path, "utf8"));
});

test("a file of version 1 keeps its answers", async () => {
  const { value, confidence } = await (await loadProgram(FIXTURE))({ text: "A Refund,  退款!" });
  expect(value).toEqual({ queue: "billing", tags: ["money"] });
  expect(confidence).toBeCloseTo(0.9529208, 6);
});

test("it loads into another classifier, also inside a component, and leaves that one as it was", async () => {
  const wrap = (route) => component({ route }, (given) => route(given));
  const relabelled = tickets(60).map((row) => ({ ...row, target: row.target.queue.length }));
  const into = wrap(await trainClassifier(relabelled));
  const path = await saved(wrap(await trainClassifier(tickets(60))));
  expect((await (await loadProgram(path, { into }))(input)).value).toEqual({ queue: "billing" });
  expect((await into(input)).value).toBe(7);
  await expect(loadProgram(path)).rejects.toThrow("loadProgram needs { model } or { into }.");
});

test("a model is refused, since the caller then expects a generator", async () => {
  await expect(loadProgram(FIXTURE, { model: scriptedModel([]) })).rejects.toThrow("holds a classifier");
});

test.each([
  ["program_unreadable", { inputs: [] }],
  ["program_unreadable", { vocabulary: { rows: 4, hashes: "not base64", counts: "" } }],
  ["program_unreadable", { vocabulary: { rows: 4, hashes: packIntegers([1]), counts: packIntegers([1]) } }],
  ["program_unreadable", { embedding: { model: "a:b", dimensions: 1e12 } }],
  ["program_unreadable", { targets: [{ name: "q", list: false, labels: ["a"], weights: [], slope: 1, offset: 0 }] }],
  ["program_unreadable", { targets: [{ name: "q", list: false, labels: ["a"], weights: [""], slope: null }] }],
  ["format_too_new", { version: 2 }],
])("a changed file is %s: %j", async (code, change) => {
  const file = JSON.parse(readFileSync(FIXTURE, "utf8"));
  Object.assign(file.parameters.weights, change);
  const path = scratchFolder()("program.json");
  writeFileSync(path, JSON.stringify(file));
  await expect(loadProgram(path)).rejects.toMatchObject({ code });
});

test("packed integers come back as they were, and a text that stops inside one is refused", () => {
  const property = fc.property(fc.uint32Array(), (integers) => {
    expect([...unpackIntegers(packIntegers(integers))]).toEqual([...integers]);
  });
  fc.assert(property, { seed: 1 });
  expect(unpackIntegers(Buffer.from([200]).toString("base64"))).toBeUndefined();
});

test("an embedding model adds meaning, goes through a run's wrapper, and is needed again to load", async () => {
  const embedding = (id, padding = []) => ({
    provider: "test",
    id,
    embed: async (texts) => ({ vectors: texts.map((text) => [/cat|dog|ox/.test(text) ? 1 : -1, ...padding]) }),
  });
  const examples = ["cat", "dog", "a cat", "fern", "tulip", ""].map((text, n) => ({ input: text, target: n < 3 }));
  const path = await saved(await trainClassifier(examples, { embeddingModel: embedding("small") }));
  const loaded = await loadProgram(path, { embeddingModel: (spec) => embedding(spec.split(":")[1]) });
  expect([(await loaded("ox")).value, (await loaded("yew")).value]).toEqual([true, false]);

  const longer = await trace(loaded, "ox", { wrapEmbeddingModel: () => embedding("small", [0]) });
  expect(longer.error).toMatchObject({ code: "invalid_vector" });
  await expect(loadProgram(path)).rejects.toThrow("no embedding model, and was trained with test:small");
  await expect(loadProgram(path, { embeddingModel: embedding("large") })).rejects.toThrow("it has test:large");
  await expect(loadProgram(path, { into: await trainClassifier(examples) })).rejects.toThrow("test:small");
});
