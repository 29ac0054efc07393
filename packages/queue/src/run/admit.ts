import { type Program, stepsOf } from "@kit/autograd";
import { defineEmbeddingModel, defineModel, type Embeddings, type Reply, specOf } from "@kit/models";
import type { CallAccount } from "@kit/trainer/executor";
import type { Call, Question } from "../protocol/run-methods.js";

/** Has the worker put a question to its model. */
export type Send = (question: Question) => Promise<Reply | Embeddings>;

/** A price changes no reply, so a worker may have been given another. The run keeps the account, so its own price counts. */
export function atOwnPrice(call: Call, program: Program): Call {
  if (call.role !== "task" && call.role !== "embedder") return call;
  const own = Object.values(stepsOf(program))
    .map((step) => ("texts" in call.question ? step.embeddingModel : step.model))
    .filter((model) => model && specOf(model) === specOf(call.model));
  const price = own.length === 1 ? own[0]?.price : undefined;
  return price ? { ...call, model: { ...call.model, price } } : call;
}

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
