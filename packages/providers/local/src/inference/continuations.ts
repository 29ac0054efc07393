import type { CallOptions, FinishReason } from "@kit/models";
import type { LlamaGrammar, Token } from "node-llama-cpp";
import type { Engine } from "../runtime/load-engine.js";

export interface Job extends CallOptions {
  prompt: Token[];
  maxTokens: number;
}

export interface Completion {
  text: string;
  finishReason: FinishReason;
  outputTokens: number;
}

/** The text so far after each token that the model adds to the prompt. It ends when the model does. */
export async function* continuations({ model, sequence }: Engine, job: Job, grammar?: LlamaGrammar) {
  const { LlamaGrammarEvaluationState } = await import("node-llama-cpp");
  const { prompt, temperature = 0, seed, sample = 0, signal } = job;
  // Keep what the last prompt shares with this one. The final token always runs, since its output is what is sampled.
  await sequence.adaptStateToTokens(prompt.slice(0, -1), false);

  const generated: Token[] = [];
  for await (const token of sequence.evaluate(prompt.slice(sequence.nextTokenIndex), {
    temperature,
    seed: seed === undefined ? Math.floor(Math.random() * 2 ** 31) : seed + sample,
    grammarEvaluationState: grammar && new LlamaGrammarEvaluationState({ model, grammar }),
  })) {
    signal?.throwIfAborted();
    generated.push(token);
    yield model.detokenize(generated, false, prompt.slice(-4));
  }
}
