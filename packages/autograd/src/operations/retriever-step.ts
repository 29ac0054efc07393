import type { Retriever } from "@kit/retrieval";
import { currentScope, scopedSignal } from "../programs/scope.js";
import { Parameter } from "../variables/parameter.js";
import { unwrap } from "../variables/unwrap.js";
import { type Operation, operation } from "./operation.js";

export interface RetrieverStepOptions {
  /** How many documents to return. Default 5. A parameter is saved with the program. */
  limit?: number | Parameter<number>;
  /** What is searched and how, so that a critic can tell what makes a good query. */
  description?: string;
}

/** A search as a step. Feedback on the documents goes to the step that wrote the query, with what the query found. */
export function retrieverStep<T>(
  retriever: Retriever<T>,
  { limit, description = "Finds the documents that best match a query." }: RetrieverStepOptions = {},
): Operation<[query: string], T[]> {
  async function search(query: string) {
    const wrapModel = currentScope().wrapEmbeddingModel;
    const hits = await retriever.search(query, {
      limit: unwrap(limit),
      signal: scopedSignal(),
      ...(wrapModel && { wrapModel }),
    });
    return hits.map(({ document }) => document);
  }
  const step = operation(search, { name: "search", description });
  return Object.assign(step, { parameters: limit instanceof Parameter ? { limit } : {} });
}
