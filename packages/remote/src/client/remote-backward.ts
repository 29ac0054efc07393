import type { BackwardOptions, Gradients } from "@kit/autograd";
import {
  isDemos,
  type Outputs,
  Parameter,
  type Step,
  textAndImages,
  toGradients,
  toSeeds,
  type Variable,
} from "@kit/autograd/internal";
import { topologicalOrder } from "@kit/core";
import { createLimiter } from "@kit/core/internal";
import { type Model, wrapModel } from "@kit/models";
import { z } from "zod";
import { gradientCodec, wireGradient } from "../protocol/gradients.js";
import { type BackwardParams, backwardResult, type WireStep, type WireVariable } from "../protocol/server-methods.js";
import type { Perform } from "./open-remote.js";
import { Operation } from "./operation.js";

/** Sends the graph behind `outputs` to the server. A step that is the client's own code goes as a callable. */
export async function remoteBackward(
  outputs: Outputs,
  { model, feedback, scoresOnly = false, concurrency = 8, signal }: BackwardOptions & { model: Model },
  perform: Perform,
): Promise<Gradients> {
  const seeds = toSeeds(outputs);
  const order = topologicalOrder(
    seeds.map(({ output }) => output),
    ({ step }) => step?.inputs ?? [],
  );
  const [operation, codec, limit] = [new Operation(signal), gradientCodec(), createLimiter(concurrency)];
  const ids = new Map(order.map((variable) => [variable, operation.newVariable()]));
  const idOf = (variable: Variable) => ids.get(variable) as string;
  // The server's calls and those of the client's own steps share one limit, as they do locally.
  const critic = wrapModel(model, { generate: (request, next) => limit(() => next(request), signal) });
  const shown = new Set(order.flatMap(({ step }) => (typeof step?.recipe === "object" ? step.inputs : [])));
  let runs = 0;

  const callableOf = (step: Step) =>
    operation.register(z.tuple([z.array(wireGradient)]), async ([gradients]) => {
      const warnings: string[] = [];
      const context = { critic: () => critic, scoresOnly, signal, warn: (text: string) => void warnings.push(text) };
      const lists = await step.backward(gradients.map(codec.decode), context);
      codec.name(lists.flat(), `client${runs++}`);
      return { gradients: lists.map((list) => list.map(codec.encode)), warnings };
    });

  function describeStep(step: Step): WireStep {
    const { name, evaluates, recipe } = step;
    const common = { name, evaluates, inputs: step.inputs.map(idOf) };
    if (recipe === "pass") return { type: "pass", ...common };
    const exchange = recipe?.exchange();
    // The protocol's steps hold only text. So a step with images stays here, and only its model call goes to the server.
    if (!recipe || !exchange || exchange.images) return { type: "callable", ...common, callable_id: callableOf(step) };
    return {
      type: "critic",
      ...common,
      input_names: recipe.suspects.map((suspect) => suspect.name),
      description: recipe.description,
      ...exchange,
      transcript: scoresOnly ? undefined : recipe.transcript?.(),
    };
  }

  const describe = (variable: Variable): WireVariable => ({
    variable_id: idOf(variable),
    role: variable.role,
    data: shown.has(variable) && !scoresOnly && !isDemos(variable) ? textAndImages(variable.value).text : undefined,
    parameter:
      variable instanceof Parameter
        ? { kind: variable.kind, trainable: variable.trainable, critic_note: variable.criticNote }
        : undefined,
    step: variable.step && describeStep(variable.step),
  });

  const params: BackwardParams = {
    variables: order.map(describe),
    seeds: seeds.map(({ output, ...seed }) => ({ variable_id: idOf(output), ...seed })),
    feedback,
    scores_only: scoresOnly,
    concurrency: Math.min(concurrency, Number.MAX_SAFE_INTEGER),
    model: operation.registerModel(() => critic),
  };
  const { result, mirror } = await perform(operation, { method: "backward", params, result: backwardResult });
  const results = order.map((variable) => [variable, mirror.gradientsOf(idOf(variable)).map(codec.decode)] as const);
  return toGradients(new Map(results), result.warnings);
}
