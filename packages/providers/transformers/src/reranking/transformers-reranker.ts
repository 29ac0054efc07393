import { defineReranker, ModelError, type Reranker } from "@kit/models";
import { createRuntime, type TransformersOptions, type Unloadable } from "../runtime/create-runtime.js";

/** An ONNX cross-encoder in this process. Scores are from 0 to 1. Text beyond the model's context is not read. */
export function transformersReranker(source: string, options: TransformersOptions = {}): Reranker & Unloadable {
  const { use, dispose } = createRuntime(source, options, ({ AutoModelForSequenceClassification }, ...rest) =>
    AutoModelForSequenceClassification.from_pretrained(...rest),
  );
  const reranker = defineReranker({
    provider: "transformers",
    id: source,
    batchSize: 16,
    score: (query, documents, signal) =>
      use(async ({ tokenizer, model }) => {
        const pairs = tokenizer(
          documents.map(() => query),
          { text_pair: [...documents], padding: true, truncation: true },
        );
        const { logits } = await model(pairs);
        if (logits?.dims[1] !== 1)
          throw new ModelError("bad_response", `${source} gives no single score for a pair. Use a cross-encoder.`);
        return Array.from(logits.data as Float32Array, (logit) => 1 / (1 + Math.exp(-logit)));
      }, signal),
  });
  return { ...reranker, dispose };
}
