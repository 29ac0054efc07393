import { InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import type { Model } from "@kit/models";
import { criticized, exchangeOf } from "../critic/criticized.js";
import { type Gradient, passThrough, type Step, through } from "../engine/step.js";
import type { Trainable } from "../programs/program.js";
import { scopedSignal } from "../programs/scope.js";
import { Parameter } from "../variables/parameter.js";
import { type NamedInput, type Traced, unwrap, unwrapInputs } from "../variables/unwrap.js";
import { Variable } from "../variables/variable.js";

export interface OperationOptions<A extends unknown[] = unknown[], R = unknown> {
  /** What the function does, for the critic. A parameter is trained, for when a model reads it too, as with a tool. */
  description: string | Parameter<string>;
  /** Default: the function's name. */
  name?: string;
  /** Your own backward step: from one gradient on the result, the feedback for each argument, if any. */
  backward?(call: {
    gradient: Gradient;
    args: A;
    result: R;
    critic(): Model;
    signal?: AbortSignal;
  }): readonly (string | undefined)[] | Promise<readonly (string | undefined)[]>;
}

export interface Operation<A extends unknown[], R> extends Trainable {
  (...args: { [K in keyof A]: Traced<A[K]> }): Promise<Variable<R>>;
}

interface Call<A, R> {
  name: string;
  args: A;
  result: R;
  /** Named by their paths in `args`. */
  inputs: NamedInput[];
}

const exchangeIn = ({ args, result }: Call<unknown[], unknown>) =>
  exchangeOf(args.length === 1 ? args[0] : args, result);

function customStep<A extends unknown[], R>(
  call: Call<A, R>,
  own: NonNullable<OperationOptions<A, R>["backward"]>,
): Step {
  const { name, args, result, inputs } = call;
  return {
    name,
    inputs: inputs.map(({ variable }) => variable),
    async backward(gradients, { critic, signal, scoresOnly }) {
      const context = exchangeIn(call);
      const texts = await Promise.all(
        gradients.map((gradient) => (scoresOnly ? [] : own({ gradient, args, result, critic, signal }))),
      );
      if (!texts.every(Array.isArray)) throw new InputError("invalid_option", "Its backward must return a list.");
      return inputs.map((input) =>
        gradients.flatMap(({ verdict, exampleId, score }, index) => {
          const text = texts[index]?.[Number.parseInt(input.name, 10)] ?? "";
          return text || scoresOnly ? [{ text, verdict, exampleId, score, context }] : [];
        }),
      );
    },
  };
}

function defaultStep(call: Call<unknown[], unknown>, description: string | Parameter<string>): Step | undefined {
  const { name, inputs, result } = call;
  const purpose = unwrap(description);
  const trained = description instanceof Parameter && description.trainable ? [description.current] : [];
  if (inputs.length < 2 && trained.length === 0) {
    const mark = through(() => `It went into ${name} (${purpose}), which gave: ${excerpt(result, 1500)}`);
    return passThrough(
      name,
      inputs.map(({ variable }) => variable),
      mark,
    );
  }
  const suspects = [
    ...trained.map((variable) => ({ name: "description", variable })),
    ...inputs.map((input) => ({
      ...input,
      name: input.name.replace(/^\d+/, (place) => `argument ${Number(place) + 1}`),
    })),
  ];
  return criticized({
    name,
    description: `The function ${name}. ${purpose}`,
    suspects,
    exchange: () => exchangeIn(call),
  });
}

/**
 * Makes any function a step that feedback can pass. With one traced argument the feedback passes unchanged; with several,
 * or a trainable description, the critic shares it out.
 */
export function operation<A extends unknown[], R>(
  fn: (...args: A) => R | Promise<R>,
  { description, name = fn.name || "operation", backward }: OperationOptions<A, R>,
): Operation<A, R> {
  async function run(...given: unknown[]) {
    scopedSignal()?.throwIfAborted();
    const { plain, inputs } = unwrapInputs(given);
    const call = { name, inputs, args: plain as A, result: await fn(...(plain as A)) };
    const step = backward
      ? inputs.length > 0
        ? customStep(call, backward)
        : undefined
      : defaultStep(call, description);
    return new Variable(call.result, `result of ${name}`, step);
  }
  const parameters: Trainable["parameters"] = description instanceof Parameter ? { description } : {};
  return Object.assign(run, { parameters });
}
