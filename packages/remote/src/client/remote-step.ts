import type { Gradient } from "@kit/autograd";
import { textAndImages, withImages } from "@kit/autograd/internal";
import type { Random } from "@kit/core";
import type { Model } from "@kit/models";
import type { Attempt, OptimizerContext, Proposal, TextOptimizerOptions } from "@kit/trainer";
import { audienceOf, caseImages, chooseSubjects, inputOf, settingsFor, textParameters } from "@kit/trainer/internal";
import { z } from "zod";
import { type StepParams, stepResult, type WireSettings } from "../protocol/server-methods.js";
import type { Perform } from "./open-remote.js";
import { Operation } from "./operation.js";

/** Numbers that were drawn for the server and that it didn't use. The next step gets them first, as it would locally. */
const unused = new WeakMap<Random, number[]>();

function drawAhead(random: Random, count: number): number[] {
  const draws = unused.get(random) ?? [];
  while (draws.length < count) draws.push(random.next());
  unused.set(random, draws);
  return draws;
}

/** Only the prompts' texts are of use to the optimiser, and demos are large. */
function textsOnly({ kind, changes, summary, feedback, score, rows, kept, reason }: Attempt, paths: readonly string[]) {
  const texts = paths.flatMap((path) =>
    path in changes ? [[path, typeof changes[path] === "string" ? changes[path] : ""]] : [],
  );
  return { kind, changes: Object.fromEntries(texts), summary, feedback, score, rows, kept, reason };
}

/** Has the server take one step of the text optimiser. Models and parameters' checks stay here, as callables. */
export async function remoteStep(
  context: OptimizerContext,
  options: TextOptimizerOptions,
  perform: Perform,
): Promise<Proposal | undefined> {
  const { program, attempts, random, signal } = context;
  const [parameters, gradients] = [textParameters(program), await context.gradients()];
  const paths = parameters.map(([path]) => path);
  const operation = new Operation(signal);

  // Asking for a model consults the budget. A local step asks for all before any has replied, so this one does too.
  let models: Map<string, Model> | undefined;
  function modelFor(path: string): Model {
    models ??= new Map(paths.map((each) => [each, context.model(settingsFor(each, options).model)]));
    return models.get(path) as Model;
  }

  function settingsOf(path: string, own: readonly Gradient[]): WireSettings {
    const { settings, constraints, examples, maxLength, history, gumbel, failedProposals, momentum, guidance } =
      settingsFor(path, options);
    // The server gets placeholders. Its request comes back through this model, which puts the images beside them.
    const model = operation.registerModel(() => withImages(modelFor(path), caseImages(context, own)));
    return { model, settings, constraints, examples, maxLength, history, gumbel, failedProposals, momentum, guidance };
  }

  const prompts = parameters.map(([path, parameter]) => ({
    variable_id: operation.newVariable(),
    path,
    data: parameter.value,
    role: parameter.role,
    optimizer_note: parameter.optimizerNote,
    check_id: operation.register(z.tuple([z.string()]), ([value]) => parameter.check(value)),
    gradients: gradients.of(parameter).map(({ role: _role, context: call, ...gradient }) => ({
      ...gradient,
      context: call && { input: call.input, output: call.output },
    })),
    settings: settingsOf(path, gradients.of(parameter)),
  }));
  const seen = new Set(prompts.flatMap((prompt) => prompt.gradients.map(({ exampleId }) => exampleId)));
  const draws = drawAhead(random, attempts.length * (options.allAtOnce ? paths.length : 1));
  const params: StepParams = {
    prompts,
    all_at_once: options.allAtOnce,
    ...audienceOf(
      program,
      chooseSubjects(context, gradients, options.allAtOnce).map(({ path }) => path),
    ),
    attempts: attempts.map((attempt) => textsOnly(attempt, paths)),
    examples: context.examples
      .filter(({ id }) => seen.has(id))
      .map(({ id, input }) => ({ id, input: inputOf(program, input).text })),
    failures: context.failures.map(({ input, output, target, score, feedback }) => ({
      input: inputOf(program, input).text,
      output: textAndImages(output).text,
      target: target === undefined || target === null ? undefined : textAndImages(target).text,
      score,
      feedback,
    })),
    draws,
  };

  const { result, mirror } = await perform(operation, { method: "step", params, result: stepResult });
  draws.splice(0, result.draws_used);
  if (!result.proposal) return undefined;
  const changes = Object.entries(result.proposal.changes).map(([path, id]) => [path, mirror.dataOf(id)]);
  return { ...result.proposal, changes: Object.fromEntries(changes) };
}
