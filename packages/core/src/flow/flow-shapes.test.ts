import fc from "fast-check";
import { expect, test } from "vitest";
import { collector, consumer, createRandom, parallel, passthrough, producer, transformer } from "../index.js";

/** An item is the text of its history, and what a step does with it follows from that alone. */
const FUNCTIONS = [
  { outputs: (item) => [`${item}a`] },
  { outputs: (item) => [`${item}b`], async: true },
  { outputs: (item) => [`${item}c`, `${item}C`], generator: true },
  { outputs: (item) => [`${item}d`, `${item}D`].slice(item.length % 3), generator: true, async: true },
  { outputs: (item) => (item.includes("1") ? undefined : [`${item}e`]), async: true },
];

const { segment } = fc.letrec((tie) => ({
  segment: fc.oneof(
    { maxDepth: 3 },
    fc.record({ step: fc.nat(FUNCTIONS.length - 1) }),
    fc.constant({ pass: true }),
    fc.record({ pipe: fc.tuple(tie("segment"), tie("segment")) }),
    fc.record({ parallel: fc.array(tie("segment"), { minLength: 1, maxLength: 3 }) }),
  ),
}));
const { flow } = fc.letrec((tie) => ({
  flow: fc.oneof(
    { maxDepth: 2 },
    fc.record({ source: fc.nat(1) }),
    fc.record({ pipe: fc.tuple(tie("flow"), segment) }),
    fc.record({ parallel: fc.array(tie("flow"), { minLength: 1, maxLength: 2 }) }),
  ),
}));
const cases = fc.record({ shape: fc.record({ pipe: fc.tuple(flow, segment) }), size: fc.nat(40), seed: fc.nat() });
const itemsOf = (source, size) => Array.from({ length: size }, (_, index) => `${"xy"[source]}${index}:`);

/** The products of each path, by the definition. `calls` gains each pair of step and item. */
function interpret(shape, items, size, calls) {
  if (shape.pass) return [items];
  if ("source" in shape) return [itemsOf(shape.source, size)];
  if (shape.parallel) return shape.parallel.flatMap((branch) => interpret(branch, items, size, calls));
  if (shape.pipe) {
    return interpret(shape.pipe[0], items, size, calls).flatMap((path) => interpret(shape.pipe[1], path, size, calls));
  }
  for (const item of items) calls.add(`${shape.step} ${item}`);
  return [items.flatMap((item) => FUNCTIONS[shape.step].outputs(item) ?? [])];
}

function build({ shape, size, seed }, calls) {
  const random = createRandom(seed);
  const dawdle = async () => {
    for (let ticks = random.pick([0, 1, 12]); ticks > 0; ticks--) await undefined;
  };
  const steps = FUNCTIONS.map((kind, index) => {
    const outputs = (item) => {
      calls.push(`${index} ${item}`);
      const result = kind.outputs(item);
      if (!result) throw new Error("refused");
      return result;
    };
    async function* slowly(item) {
      for (const output of outputs(item)) yield await dawdle().then(() => output);
    }
    const one = kind.async ? (item) => dawdle().then(() => outputs(item)[0]) : (item) => outputs(item)[0];
    const many = kind.async ? slowly : (item) => outputs(item).values();
    return transformer(kind.generator ? many : one, { concurrency: random.pick([1, 2, 8]) });
  });
  const sources = [0, 1].map((source) => producer(itemsOf(source, size).values()));
  const conduitOf = (part) => {
    if (part.parallel) return parallel(...part.parallel.map(conduitOf));
    if (part.pipe) return conduitOf(part.pipe[0]).pipe(conduitOf(part.pipe[1]));
    return part.pass ? passthrough() : (steps[part.step] ?? sources[part.source]);
  };
  return conduitOf(shape);
}

test("any shape gives what a naive interpreter does, and calls each step once per item", async () => {
  await fc.assert(
    fc.asyncProperty(cases, async (given) => {
      const [calls, expectedCalls] = [[], new Set()];
      const expected = interpret(given.shape, [], given.size, expectedCalls);
      const { results, failures } = await build(given, calls).run({ onError: "collect" });
      expect(results).toEqual(expected.flat());
      expect(calls.sort()).toEqual([...expectedCalls].sort());
      expect(failures).toHaveLength(calls.filter((call) => /^4 .*1/.test(call)).length);
    }),
  );
});

test("a consumer gets each path's index and order, interleaved or not", async () => {
  const interleaved = async (products) => {
    const all = [];
    for await (const product of products) all.push(product);
    return all.sort((a, b) => a.path - b.path);
  };
  const sinks = fc.constantFrom(
    consumer(interleaved, { interleave: true }),
    collector((all) => all),
  );
  await fc.assert(
    fc.asyncProperty(cases, sinks, async (given, sink) => {
      const paths = interpret(given.shape, [], given.size, new Set());
      expect(await build(given, []).pipe(sink).run({ onError: "skip" })).toEqual(
        paths.flatMap((products, path) => products.map((product) => ({ path, product }))),
      );
    }),
    { numRuns: 100 },
  );
});

test("a stream of any shape ends, with an error exactly when a step fails", async () => {
  await fc.assert(
    fc.asyncProperty(cases, async (given) => {
      const calls = new Set();
      const expected = interpret(given.shape, [], given.size, calls).flat();
      const seen = [];
      const reading = async () => {
        for await (const product of build(given, [])) seen.push(product);
      };
      if ([...calls].some((call) => /^4 .*1/.test(call))) await expect(reading()).rejects.toThrow("refused");
      else expect(await reading().then(() => seen.sort())).toEqual(expected.sort());
    }),
    { numRuns: 100 },
  );
});
