import { Readable } from "node:stream";

const concurrency = 16;
const STEPS = [async (n) => n + 1, async (n) => n * 2, async (n) => n - 3];

/** The sum of the outputs for the items 0 to `count` - 1. */
export const expectedSum = (count) => count * (count - 2);

async function throughAll(item) {
  return STEPS[2](await STEPS[1](await STEPS[0](item)));
}

async function kitFlow() {
  const { chain, producer, transformer } = await import("@kit/core");
  return (items) => producer(items).pipe(chain(...STEPS.map((fn) => transformer(fn, { concurrency }))));
}

const readable = (items) => STEPS.reduce((stream, fn) => stream.map(fn, { concurrency }), Readable.from(items));

/** Each loads its library, and gives a function from items to outputs: a list, or a stream. */
export const CONTENDERS = {
  "kit, run()": async () => {
    const flow = await kitFlow();
    return (items) => flow(items).run();
  },
  "kit, for await": kitFlow,
  "p-map, a pass for each step": async () => {
    const { default: pMap } = await import("p-map");
    return async (items) => {
      let values = items;
      for (const fn of STEPS) values = await pMap(values, fn, { concurrency });
      return values;
    };
  },
  "p-map, streaming": async () => {
    const { pMapIterable } = await import("p-map");
    return (items) => STEPS.reduce((values, fn) => pMapIterable(values, fn, { concurrency }), items);
  },
  "p-map, the steps as one function": async () => {
    const { default: pMap } = await import("p-map");
    return (items) => pMap(items, throughAll, { concurrency });
  },
  "hand-written pool, the steps as one function": async () => async (items) => {
    const [inputs, outputs] = [[...items], []];
    let next = 0;
    const work = async () => {
      for (let index = next++; index < inputs.length; index = next++) outputs[index] = await throughAll(inputs[index]);
    };
    await Promise.all(Array.from({ length: concurrency }, work));
    return outputs;
  },
  "Readable.map": async () => readable,
  LangChain: async () => {
    const { RunnableLambda, RunnableSequence } = await import("@langchain/core/runnables");
    const sequence = RunnableSequence.from(STEPS.map((fn) => RunnableLambda.from(fn)));
    return (items) => sequence.batch([...items], { maxConcurrency: concurrency });
  },
};
