import { defineEmbeddingModel, defineModel, type Embeddings, type Reply } from "@kit/models";
import type { CallAccount } from "@kit/trainer/executor";
import type { Call, Question } from "../protocol/run-methods.js";

/** Has the worker put a question to its model. */
export type Send = (question: Question) => Promise<Reply | Embeddings>;

/** Puts a worker's call on an account, as if it were made here. `send` runs if the journal lacks it and the budget admits it. */
export function admit(account: CallAccount, { model: facts, question }: Call, send: Send): Promise<Reply | Embeddings> {
  if ("texts" in question) {
    const { texts, ...options } = question;
    const embed = (given: readonly string[]) => send({ texts: given, ...options }) as Promise<Embeddings>;
    const model = defineEmbeddingModel({ ...facts, batchSize: texts.length, embed });
    return (account.wrapEmbedding?.(model) ?? model).embed(texts, options);
  }
  const { messages, ...options } = question.request;
  const model = defineModel({
    ...facts,
    generate: ({ signal: _signal, ...request }) => send({ request }) as Promise<Reply>,
  });
  return account.wrap(model).generate(messages, options);
}
