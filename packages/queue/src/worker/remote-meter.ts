import { type Model, type ModelRequest, type Reply, wrapModel } from "@kit/models";
import type { CallAccount, Meter } from "@kit/trainer/executor";
import type { Ask } from "../link/requests.js";
import { packError, unpackError } from "../protocol/packed-error.js";
import { toPortable } from "../protocol/portable.js";
import type { Answer, Call, Fault, RunMethods } from "../protocol/run-methods.js";

/** A row's way to its models: the run admits each call, and journals its reply before the row sees it. */
export function remoteMeter(ask: Ask<RunMethods>, ticket: string, shared: (model: Model) => Model) {
  const calls: Promise<Reply>[] = [];
  const origins = new Map<unknown, number>();

  async function obtain(id: number, role: Call["role"], model: Model, { signal, ...request }: ModelRequest) {
    const facts = { provider: model.provider, id: model.id, price: model.price };
    let answer = await ask("call", ticket, { id, role, model: facts, request });
    let thrown: unknown;
    if (answer === "send") {
      const { messages, ...options } = request;
      const outcome = await shared(model)
        .generate(messages, { ...options, signal })
        .then(
          ({ raw: _raw, ...reply }): Answer => ({ reply: toPortable(reply) as Reply }),
          (error: unknown) => {
            thrown = error;
            return { error: packError(error) };
          },
        );
      answer = await ask("sent", ticket, id, outcome);
    }
    if ("reply" in answer) return answer.reply;
    const error = thrown ?? unpackError(answer.error);
    origins.set(error, id);
    throw error;
  }

  const open: Meter["open"] = (role) => {
    const errors: unknown[] = [];
    const wrap: CallAccount["wrap"] = (model) =>
      wrapModel(model, {
        generate(request) {
          const reply = obtain(calls.length, role, model, request);
          calls.push(reply);
          reply.catch((error: unknown) => errors.push(error));
          return reply;
        },
      });
    // The run keeps the account.
    return { wrap, errors, cost: { calls: 0, usd: 0 } };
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
