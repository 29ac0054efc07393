import { InputError, mapConcurrent } from "@kit/core";
import type { Model, ModelSettings } from "@kit/models";
import { Generation } from "../generator/generation.js";
import { type GeneratorProgram, generator } from "../generator/generator.js";
import { imagesIn, textAndImages, withImages } from "../images/images.js";
import type { Trainable } from "../programs/program.js";
import { currentScope, inScope } from "../programs/scope.js";
import { mapValues } from "../steps/describe-program.js";
import type { Parameter } from "../variables/parameter.js";
import { type Traced, unwrap } from "../variables/unwrap.js";
import { Variable } from "../variables/variable.js";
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
import { type Case, caseSchema, type Ruling, rulingSchema } from "./judge-schemas.js";

export interface JudgeOptions extends EvaluatorOptions {
  model: Model;
  /** What a good prediction is. This is the judge's trainable prompt. */
  instructions: string | Parameter<string>;
  /** The names of further inputs that each call gives. The instructions can place them, as in `{{audience}}`. */
  inputs?: readonly string[];
  /** Asks for `true` or `false` in place of a number. They count as 1 and 0. */
  passFail?: boolean;
  settings?: ModelSettings;
  /** How many predictions of a batch are judged at once. Default 8. */
  concurrency?: number;
}

interface JudgeCallOptions extends AssessOptions {
  /** What the prediction responds to, such as the question. A list for a batch. */
  context?: unknown;
  /** A value for each of the judge's `inputs`. In a batch, a list has one for each prediction, and any other serves all. */
  inputs?: Readonly<Record<string, unknown>>;
  /**
   * The scores that the judge should give. With them the judge is what is assessed: the score is its agreement, and the
   * feedback goes to its instructions instead of the prediction.
   */
  labels?: number | boolean | readonly (number | boolean)[];
}

export interface Judge<Score = number> extends Trainable {
  (prediction: Predictions<unknown>, target?: Traced<unknown>, options?: JudgeCallOptions): Promise<Assessment>;
  /** The judge's one call, on plain text. */
  rule<Given extends Case>(
    input: Given,
    options?: { signal?: AbortSignal },
  ): ReturnType<GeneratorProgram<Case, Ruling<Score>>>;
}

/** A judge that comes this near a label agrees with it. */
const AGREEMENT = 0.25;

/** Has a model score predictions from 0 to 1, with or without targets. It sees the images in a case. */
export function judgeEvaluator(options: JudgeOptions & { passFail: true }): Judge<boolean>;
export function judgeEvaluator(options: JudgeOptions): Judge;
export function judgeEvaluator(judgeOptions: JudgeOptions): Judge<number | boolean> {
  const { model, instructions, inputs = [], passFail = false, settings, concurrency = 8, ...options } = judgeOptions;
  checkEvaluator(options);
  const input = caseSchema(inputs);
  const output = rulingSchema(passFail);
  const rule = generator({ name: "judge", model, instructions, input, output, settings });

  /** `sent` are the images that the prediction was made from. The judge's model is shown those that the case mentions. */
  function ruleOn(values: Readonly<Record<string, unknown>>, sent: readonly string[], signal?: AbortSignal) {
    const { images: known = [], wrapModel = (own) => own } = currentScope();
    const images: string[] = [];
    function textOf(value: unknown): string {
      const found = textAndImages(value, [...known, ...sent]);
      images.push(...found.images);
      return found.text;
    }
    // An input that is a text variable keeps its edge, so that it is trained with the judge.
    const fieldOf = (value: unknown) =>
      value === undefined || (value instanceof Variable && typeof value.value === "string")
        ? value
        : textOf(unwrap(value));
    const texts = { ...mapValues(values, fieldOf), prediction: textOf(values.prediction) };
    return inScope({ images, wrapModel: (own) => withImages(wrapModel(own), images) }, () => rule(texts, { signal }));
  }

  async function call(prediction: Predictions<unknown>, target?: unknown, callOptions: JudgeCallOptions = {}) {
    const { predictions, batched, align } = toBatch(prediction);
    const [targets, contexts] = [align("targets", target), align("contexts", callOptions.context)];
    const labels = align<number | boolean>("labels", callOptions.labels);
    const { inputs: supplied = {}, signal } = callOptions;
    const stranger = Object.keys(supplied).find((name) => !inputs.includes(name));
    if (stranger)
      throw new InputError("invalid_input", `The judge has no input "${stranger}". Name it in the judge's inputs.`);
    const own = mapValues(supplied, (value) =>
      Array.isArray(unwrap(value)) ? align("values of an input", value) : predictions.map(() => value),
    );

    const findings = await mapConcurrent(
      predictions,
      async (subject, index): Promise<Finding> => {
        const values = {
          ...mapValues(own, (each) => each[index]),
          context: contexts[index],
          prediction: subject.value,
          target: targets[index],
        };
        const ruling = await ruleOn(values, subject instanceof Generation ? imagesIn(subject.messages) : [], signal);
        const given = Number(ruling.value.score);
        if (labels[index] === undefined) return { subject, explanation: ruling.value.explanation, score: given };
        const wanted = Number(labels[index]);
        const explanation = `The judge gave ${given}, and the label is ${wanted}.`;
        return { subject: ruling, score: Number(Math.abs(given - wanted) <= AGREEMENT), explanation };
      },
      { concurrency, signal },
    );
    return assess("judge", findings, { ...options, exampleIds: callOptions.exampleIds, batched });
  }
  const ask: Judge<number | boolean>["rule"] = (texts, runOptions) => ruleOn(texts, [], runOptions?.signal);
  return Object.assign(call, { parameters: rule.parameters, rule: ask });
}
