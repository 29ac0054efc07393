import { currentScope } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { type EmbeddingModel, specOf } from "@kit/models";

/**
 * One vector for each row's texts. A blank row is not sent, since providers refuse it, and its vector is empty. Inside a
 * run, the call goes through that run's budget and journal.
 */
export async function embedRows(
  model: EmbeddingModel,
  rows: readonly (readonly string[])[],
  { dimensions, signal }: { dimensions?: number; signal?: AbortSignal },
): Promise<number[][]> {
  const texts = rows.map((fields) => fields.join("\n").trim());
  const distinct = [...new Set(texts)].filter((text) => text !== "");
  if (distinct.length === 0) return texts.map(() => []);
  const embedder = currentScope().wrapEmbeddingModel?.(model) ?? model;
  // A run counts a query, unlike a document, as part of what its row costs.
  const { vectors } = await embedder.embed(distinct, { purpose: "query", signal });

  const wanted = dimensions ?? vectors[0]?.length;
  const fits = (vector: number[]) => vector.length > 0 && vector.length === wanted && vector.every(Number.isFinite);
  if (vectors.length !== distinct.length || !vectors.every(fits)) {
    const message = `The classifier needs a vector of ${wanted || "some"} finite numbers for each text, and ${specOf(model)} gave something else.`;
    throw new InputError("invalid_vector", message);
  }
  const byText = new Map(distinct.map((text, index) => [text, vectors[index]]));
  return texts.map((text) => byText.get(text) ?? []);
}
