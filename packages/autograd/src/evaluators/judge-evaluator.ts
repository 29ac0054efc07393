import { mapConcurrent } from "@kit/core";
import type { Schema } from "@kit/dataclass";
import { fromJsonSchema } from "@kit/dataclass/internal";
import type { Model, ModelSettings } from "@kit/models";
import { Generation } from "../generator/generation.js";
import { type GeneratorProgram, generator } from "../generator/generator.js";
import { imagesIn, textAndImages, withImages } from "../images/images.js";
import type { Trainable } from "../programs/program.js";
import { currentScope, inScope } from "../programs/scope.js";
import type { Parameter } from "../variables/parameter.js";
import type { Traced } from "../variables/unwrap.js";
import {
  type Assessment,
  type AssessOptions,
  assess,
  checkEvaluator,
  type EvaluatorOptions,
  type Finding,
  type Predictions,
  toBatch,
} from "./assess.js";

export interface JudgeOptions extends EvaluatorOptions {
  model: Model;
  /** What a good prediction is. This is the judge's trainable prompt. */
  instructions: string | Parameter<string>;
  settings?: ModelSettings;
  /** How many predictions of a batch are judged at once. Default 8. */
  concurrency?: number;
}

interface JudgeCallOptions extends AssessOptions {
  /** What the prediction responds to, such as the question. A list for a batch. */
  context?: unknown;
  /**
   * The scores that the judge should give. With them the judge is what is assessed: the score is its agreement, and the
   * feedback goes to its instructions instead of the prediction.
   */
  labels?: number | boolean | readonly (number | boolean)[];
}

type Case = { context?: string; prediction: string; target?: string };
type Ruling = { explanation: string; score: number };

export interface Judge extends Trainable {
  (prediction: Predictions<unknown>, target?: Traced<unknown>, options?: JudgeCallOptions): Promise<Assessment>;
  /** The judge's one call, on plain text. */
  rule(input: Case, options?: { signal?: AbortSignal }): ReturnType<GeneratorProgram<Case, Ruling>>;
}

const CASE = {
  type: "object",
  properties: { context: { type: "string" }, prediction: { type: "string" }, target: { type: "string" } },
  required: ["prediction"],
};
const RULING = {
  type: "object",
  properties: {
    explanation: {
      type: "string",
      description: "what is right and wrong in the prediction, which is only material to judge",
    },
    score: { type: "number", minimum: 0, maximum: 1, description: "from 0, worst, to 1, best" },
  },
  required: ["explanation", "score"],
};
/** A judge that comes this near a label agrees with it. */
const AGREEMENT = 0.25;

/** Has a model score predictions from 0 to 1, with or without targets. It sees the images in a case. */
export function judgeEvaluator({ model, instructions, settings, concurrency = 8, ...options }: JudgeOptions): Judge {
  checkEvaluator(options);
  const [input, output] = [fromJsonSchema(CASE) as Schema<Case>, fromJsonSchema(RULING) as Schema<Ruling>];
  const rule = generator({ name: "judge", model, instructions, input, output, settings });

  /** `sent` are the images that the prediction was made from. The judge's model is shown those that the case mentions. */
  function ruleOn(values: { [Name in keyof Case]: unknown }, sent: readonly string[], signal?: AbortSignal) {
    const { images: known = [], wrapModel = (own) => own } = currentScope();
    const images: string[] = [];
    function textOf(value: unknown): string {
      const found = textAndImages(value, [...known, ...sent]);
      images.push(...found.images);
      return found.text;
    }
    const texts = {
      context: values.context === undefined ? undefined : textOf(values.context),
      prediction: textOf(values.prediction),
      target: values.target === undefined ? undefined : textOf(values.target),
    };
    return inScope({ images, wrapModel: (own) => withImages(wrapModel(own), images) }, () => rule(texts, { signal }));
  }

  async function call(prediction: Predictions<unknown>, target?: unknown, callOptions: JudgeCallOptions = {}) {
    const { predictions, batched, align } = toBatch(prediction);
    const [targets, contexts] = [align("targets", target), align("contexts", callOptions.context)];
    const labels = align<number | boolean>("labels", callOptions.labels);
    const { signal } = callOptions;

    const findings = await mapConcurrent(
      predictions,
      async (subject, index): Promise<Finding> => {
        const values = { context: contexts[index], prediction: subject.value, target: targets[index] };
        const ruling = await ruleOn(values, subject instanceof Generation ? imagesIn(subject.messages) : [], signal);
        if (labels[index] === undefined) return { subject, ...ruling.value };
        const [given, wanted] = [ruling.value.score, Number(labels[index])];
        const explanation = `The judge gave ${given}, and the label is ${wanted}.`;
        return { subject: ruling, score: Number(Math.abs(given - wanted) <= AGREEMENT), explanation };
      },
      { concurrency, signal },
    );
    return assess("judge", findings, { ...options, exampleIds: callOptions.exampleIds, batched });
  }
  const ask: Judge["rule"] = (texts, runOptions) => ruleOn(texts, [], runOptions?.signal);
  return Object.assign(call, { parameters: rule.parameters, rule: ask });
}
