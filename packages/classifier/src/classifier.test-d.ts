import type { GeneratorProgram, LoadOptions } from "@kit/autograd";
import { expectTypeOf, test } from "vitest";
import { type Classifier, loadProgram, trainClassifier } from "./index.js";

declare const examples: { input: { text: string }; target: { queue: "bug" | "billing"; tags: number[] } }[];
declare const options: LoadOptions;

test("the examples give a classifier its types", async () => {
  const program = await trainClassifier(examples);
  const { value, probabilities } = await program({ text: "Hi" });
  expectTypeOf(value.queue).toEqualTypeOf<"bug" | "billing">();
  expectTypeOf(probabilities.tags).toEqualTypeOf<{ label: number; probability: number }[]>();
  // @ts-expect-error The input is text.
  await program({ text: 1 });
});

test("loadProgram gives a generator when it gets a model, and otherwise a classifier", async () => {
  type Fields = Record<string, unknown>;
  expectTypeOf(await loadProgram("a.json", options)).toEqualTypeOf<GeneratorProgram<Fields, Fields>>();
  expectTypeOf(await loadProgram("a.json")).toEqualTypeOf<Classifier<Fields, Fields>>();
});
