import { messageOf } from "@kit/core/internal";
import {
  defineEmbeddingModel,
  type EmbeddingModel,
  type Embeddings,
  type Model,
  type ModelRequest,
  type Reply,
  wrapModel,
} from "@kit/models";
import type { Meter } from "@kit/trainer/executor";
import { EMBEDDING_BATCH, isRefusal } from "@kit/trainer/internal";
import { packError, unpackError } from "../protocol/packed-error.js";
import { toPortable } from "../protocol/portable.js";
import type { Answer, Call, Fault, Question } from "../protocol/run-methods.js";
import type { JoinedRun } from "./join-run.js";

/** Puts a question to one of the worker's models. */
type Send = (question: Question) => Promise<Reply | Embeddings>;

/** A row's way to its models: the run admits each call, and journals its reply before the row sees it. */
export function remoteMeter({ ask, policy }: JoinedRun, ticket: string, shared: (model: Model) => Model) {
  const calls: Promise<unknown>[] = [];
  const origins = new Map<unknown, number>();

  async function obtain(call: Call, send: Send) {
    let instruction = await ask("call", ticket, call);
    let thrown: unknown;
    while ("send" in instruction) {
      const outcome = await send(instruction.send).then(
        (reply): Answer => ({ reply }),
        (error: unknown) => {
          thrown = error;
          return { error: packError(error) };
        },
      );
      instruction = await ask("sent", ticket, call.id, outcome);
    }
    if ("reply" in instruction) return instruction.reply;
    // A model's own error keeps its class, unless the run has made something else of it.
    const answer = unpackError(instruction.error);
    const error = thrown && !isRefusal(answer) && messageOf(answer) === messageOf(thrown) ? thrown : answer;
    origins.set(error, call.id);
    throw error;
  }

  async function generate(model: Model, request: ModelRequest): Promise<Reply> {
    const send = ({ messages, ...options }: ModelRequest) => shared(model).generate(messages, options);
    const { raw: _raw, ...reply } = await policy.unlessHung(model, request, send);
    return toPortable(reply) as Reply;
  }

  const open: Meter["open"] = (role) => {
    const errors: unknown[] = [];
    function call<T>(model: Call["model"], question: Question, send: Send): Promise<T> {
      const reply = obtain({ id: calls.length, role, model, question }, send);
      calls.push(reply);
      reply.catch((error: unknown) => errors.push(error));
      return reply as Promise<T>;
    }
    const factsOf = ({ provider, id, price, specOptions }: Model | EmbeddingModel) => ({
      provider,
      id,
      price,
      specOptions,
    });
    return {
      wrap: (model) =>
        wrapModel(model, {
          generate: ({ signal, ...request }) =>
            call(factsOf(model), { request }, (question) =>
              generate(model, { ...(question as { request: ModelRequest }).request, signal }),
            ),
        }),
      // In the run's own batches, so that it has one thing at a time to send for each call.
      wrapEmbedding: (model) =>
        defineEmbeddingModel({
          ...model,
          batchSize: EMBEDDING_BATCH,
          embed: (texts, { signal, ...options }) =>
            call({ ...factsOf(model), settings: model.settings }, { texts, ...options }, (question) =>
              model.embed((question as { texts: readonly string[] }).texts, { ...options, signal }),
            ),
        }),
      errors,
      // The run keeps the account.
      cost: { calls: 0, usd: 0 },
    };
  };

  return {
    open,
    faultOf: (error: unknown): Fault => ({ error: packError(error), call: origins.get(error) }),
    /** A row may end before all of its calls have, and those are paid for too. */
    async settled() {
      for (const call of calls) await call.catch(() => {});
    },
  };
}
