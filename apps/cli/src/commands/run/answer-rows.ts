import type { Program } from "@kit/autograd";
import { describeProgram, isGenerator, progressHashV1 } from "@kit/autograd/internal";
import type { CascadeAnswer } from "@kit/classifier";
import { KitError, mapConcurrent } from "@kit/core";
import { hashOf } from "@kit/core/internal/hash";
import { type EmbeddingModel, type Model, ModelError, specOf, wrapModel } from "@kit/models";
import { withQuery } from "@kit/models/internal";
import { FailurePolicy, isRefusal, isTooLong, type Waits } from "@kit/trainer/internal";
import type { Progress, StoredAnswer } from "./progress-file.js";

type Input = Record<string, unknown>;

export type Answer = (StoredAnswer & { reused: boolean }) | { error: KitError };

const isBlank = (input: Input) => Object.values(input).every((value) => String(value ?? "").trim() === "");

/** The model under the failure policy of a run, which tells a row that is refused from an outage. */
export function withFailurePolicy(model: Model, waits: Waits): Model {
  const policy = new FailurePolicy();
  return wrapModel(model, {
    generate(request, next) {
      const reply = policy.call(model, request, (given) => policy.unlessHung(model, given, next));
      return waits.during(specOf(model), reply);
    },
  });
}

/** The same for the model that finds a row's demos. A refusal of the demos themselves would meet every row. */
export function withEmbeddingPolicy(model: EmbeddingModel, waits: Waits): EmbeddingModel {
  const policy = new FailurePolicy();
  return {
    ...model,
    embed(texts, options) {
      const send = (given: readonly string[]) => model.embed(given, options);
      return waits.during(specOf(model), options?.purpose === "query" ? policy.embed(model, texts, send) : send(texts));
    },
  };
}

/** An answer or an error for each input, in order. Equal inputs share a call. An outage is thrown. */
export function answerRows(
  program: Program<Input>,
  inputs: readonly Input[],
  options: { progress: Progress; concurrency: number; onRow(done: number): void; signal: AbortSignal },
): Promise<Answer[]> {
  const { progress, signal } = options;
  // With the model and the whole program in each key, a changed program never takes an earlier one's answers.
  const identity = isGenerator(program)
    ? withQuery(progressHashV1(program), program.definition.model.specOptions?.query)
    : hashOf(describeProgram(program), 32);
  const calls = new Map<string, Promise<Answer>>();
  let done = 0;

  async function call(key: string, input: Input): Promise<Answer> {
    let stored: StoredAnswer;
    try {
      const { value, answeredBy } = (await program(input, { signal })) as Partial<CascadeAnswer>;
      stored = { output: value, answeredBy };
    } catch (error) {
      if (!(error instanceof KitError)) throw error;
      if (error instanceof ModelError && !isTooLong(error) && !isRefusal(error)) throw error;
      return { error };
    }
    progress.add(key, stored);
    return { ...stored, reused: false };
  }

  function answer(input: Input): Answer | Promise<Answer> {
    if (isBlank(input)) return { error: new KitError("empty_input", "The row has no input.") };
    const key = hashOf([identity, input], 32);
    const stored = progress.answers.get(key);
    if (stored) return { ...stored, reused: true };
    const pending = calls.get(key) ?? call(key, input);
    calls.set(key, pending);
    return pending;
  }

  return mapConcurrent(
    inputs,
    async (input) => {
      const result = await answer(input);
      options.onRow(++done);
      return result;
    },
    options,
  );
}
