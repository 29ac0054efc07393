import type { Model, ModelRequest, Usage } from "@kit/models";

const FEWEST_OUTPUT_TOKENS = 256;

/** Guesses, from above, how many tokens a call will use. */
export class ReplyBounds {
  readonly #largest = new Map<Model, Usage>();

  knows(model: Model): boolean {
    return this.#largest.has(model);
  }

  note(model: Model, usage: Usage): void {
    const { inputTokens, outputTokens } = this.#largest.get(model) ?? usage;
    this.#largest.set(model, {
      inputTokens: Math.max(inputTokens, usage.inputTokens),
      outputTokens: Math.max(outputTokens, usage.outputTokens),
    });
  }

  /** No token of text is shorter than a byte. A reply has a true bound only when `maxTokens` is set. */
  most(model: Model, { messages, schema, tools, maxTokens }: ModelRequest): Usage {
    const { inputTokens = 0, outputTokens = 0 } = this.#largest.get(model) ?? {};
    const text = JSON.stringify([messages, schema, tools], (key, value) => (key === "url" ? "" : value));
    return {
      inputTokens: Math.max(Buffer.byteLength(text), inputTokens),
      outputTokens: maxTokens ?? Math.max(FEWEST_OUTPUT_TOKENS, 2 * outputTokens),
    };
  }
}
