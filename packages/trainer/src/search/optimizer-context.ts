import { BackwardError, backward, type Gradients } from "@kit/autograd";
import { withoutThinking } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import { type Model, ModelError, type Reply, specOf, wrapModel } from "@kit/models";
import { times } from "../budget/cost.js";
import { isRefusal } from "../budget/failure-policy.js";
import type { Meter } from "../budget/meter.js";
import { type RowRunner, runTrainingRows } from "../evaluation/executor.js";
import { seedOf } from "../evaluation/run-row.js";
import type { OptimizerContext } from "../optimizers/optimizer.js";
import type { TrainingServer } from "../optimizers/training-server.js";
import type { Search } from "./search.js";
import type { StepInput } from "./strategies/strategy.js";

/** The models that help to train a program. */
export interface HelperModels {
  optimizer?: Model;
  critic?: Model;
  teacher?: Model;
}

/** What an optimiser's work goes through. */
export interface OptimizerServices {
  models: HelperModels;
  meter: Meter;
  runner: RowRunner;
  remote?: TrainingServer;
  isFirstRelease?: boolean;
  concurrency: number;
  signal?: AbortSignal;
}

function required(model: Model | undefined): Model {
  if (model) return model;
  throw new InputError(
    "no_optimizer_model",
    "The instructions were not trained. Give an optimizerModel to rewrite them.",
  );
}

/** Why a reply of the critic or the optimiser holds nothing to use, if that is so. */
function troubleWith({ text, finishReason }: Reply): string | undefined {
  if (finishReason === "filter") return `refused a request${text && `: ${excerpt(text, 200)}`}`;
  return finishReason === "length" && !withoutThinking(text).trim()
    ? "was cut off while it was still thinking. Raise its maxTokens"
    : undefined;
}

/**
 * The critic or the optimiser, for which a refused request is an empty reply and a warning, so that the other requests
 * still count. `replies` hears whether each was of use.
 */
function tolerant(model: Model, role: string, search: Search, replies: boolean[] = []): Model {
  return wrapModel(model, {
    async generate(request, next) {
      const reply = await next(request).catch((error: unknown): Reply => {
        if (!isRefusal(error)) throw error;
        return { text: error.message, finishReason: "filter", usage: { inputTokens: 0, outputTokens: 0 } };
      });
      const trouble = troubleWith(reply);
      if (trouble) search.warn(`The ${role} ${specOf(model)} ${trouble.replace(/\.$/, "")}.`);
      replies.push(!trouble);
      return reply;
    },
  });
}

/** No reply of the critic was of use in this step, so the optimiser has nothing to go on. */
export class NoFeedback extends Error {}

async function criticize(
  search: Search,
  { parent, seeds }: StepInput,
  services: OptimizerServices,
): Promise<Gradients> {
  const { meter, models, concurrency, remote, signal } = services;
  const replies: boolean[] = [];
  const model = tolerant(meter.open("critic").wrap(required(models.critic)), "critic", search, replies);
  search.reserveWithRace({ calls: parent.rowCost.calls * seeds.length + 1, usd: 0 }, parent);
  const gradients = await backward(seeds, { model, concurrency, remote, signal }).catch((error: unknown) => {
    // Which step met a spent budget or a missing recording is of no interest.
    throw error instanceof BackwardError && !(error.cause instanceof ModelError) ? error.cause : error;
  });
  for (const warning of gradients.warnings) search.warn(warning);
  if (replies.length > 0 && !replies.includes(true)) throw new NoFeedback();
  return gradients;
}

/**
 * What an optimiser gets to see and do during one step. Every call that it causes is budgeted and journaled.
 * `paidGradients` gives the gradients if the optimiser has asked for them, and `seedsRead` the failures behind them.
 */
export function optimizerContext(search: Search, name: string, input: StepInput, services: OptimizerServices) {
  const { parent } = input;
  let { seeds } = input;
  const { meter, models, runner, remote, signal } = services;
  let gradients: Promise<Gradients> | undefined;

  const context: OptimizerContext = {
    program: parent.program,
    name,
    attempts: search.attempts,
    examples: search.train,
    failures: input.failures ?? [],
    random: search.nextRandom("optimizer"),
    remote,
    isFirstRelease: services.isFirstRelease,
    signal,
    gradients(runs) {
      seeds = (gradients ? undefined : runs?.flatMap((run) => seedOf(run) ?? [])) ?? seeds;
      gradients ??= criticize(search, { ...input, seeds }, services);
      return gradients;
    },
    affords: (extra) => search.affords(extra, parent),
    model(own) {
      search.reserveWithRace({ calls: 1, usd: 0 }, parent);
      const chosen = required(own ? (remote?.model(own) ?? own) : models.optimizer);
      return tolerant(meter.open("optimizer").wrap(chosen), "optimiser", search);
    },
    async run(rows, { teacher } = {}) {
      // Under a small budget the validation rows are few, and so must these be.
      const affordable = rows.slice(0, 2 * search.val.length);
      if (!(teacher && models.teacher)) {
        await search.runBeforeRace(parent, affordable);
        return parent.runsOn(affordable);
      }
      search.reserveWithRace(times(parent.rowCost, affordable.length), parent);
      return runTrainingRows(runner, parent.program, affordable, models.teacher);
    },
  };
  return { context, paidGradients: () => gradients, seedsRead: () => seeds };
}
