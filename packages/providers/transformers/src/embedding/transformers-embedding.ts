import type { Tensor } from "@huggingface/transformers";
import { defineEmbeddingModel, type EmbeddingModel } from "@kit/models";
import { createRuntime, type TransformersOptions, type Unloadable } from "../runtime/create-runtime.js";

export interface TransformersEmbeddingOptions extends TransformersOptions {
  /** How the tokens' vectors become one, as the model's card says. Default "mean". */
  pooling?: "mean" | "cls";
  /** Text that the model expects before each query or document, such as E5's "query: " and "passage: ". */
  prefixes?: { query?: string; document?: string };
  /** Default 32. */
  batchSize?: number;
}

/** An ONNX embedding model in this process. Vectors have length 1. Text beyond the model's context is not read. */
export function transformersEmbedding(
  source: string,
  options: TransformersEmbeddingOptions = {},
): EmbeddingModel & Unloadable {
  const { pooling = "mean", prefixes, batchSize = 32, dtype = "fp32" } = options;
  const { use, dispose } = createRuntime(source, options, ({ AutoModel }, ...rest) =>
    AutoModel.from_pretrained(...rest),
  );
  const embedding = defineEmbeddingModel({
    provider: "transformers",
    id: source,
    price: { input: 0, output: 0 },
    settings: { pooling, prefixes, dtype },
    batchSize,
    concurrency: 1,
    embed: (texts, { purpose = "document", signal }) =>
      use(async ({ library, tokenizer, model }) => {
        const inputs = tokenizer(
          texts.map((text) => `${prefixes?.[purpose] ?? ""}${text}`),
          { padding: true, truncation: true },
        );
        const outputs = await model(inputs);
        const states: Tensor = outputs.last_hidden_state ?? outputs.token_embeddings;
        const pooled = pooling === "cls" ? states.slice(null, 0) : library.mean_pooling(states, inputs.attention_mask);
        const inputTokens = Number((inputs.attention_mask.data as BigInt64Array).reduce((sum, bit) => sum + bit, 0n));
        return { vectors: pooled.normalize(2, -1).tolist() as number[][], usage: { inputTokens, outputTokens: 0 } };
      }, signal),
  });
  return { ...embedding, dispose };
}
