import type { JsonSchema } from "@kit/dataclass";
import type { EmbeddingModel, Model, ModelSettings } from "@kit/models";
import type { Demo, Demos } from "../generator/demos.js";
import type { Trainable } from "../programs/program.js";
import type { Parameter } from "../variables/parameter.js";

/** A part of a program that calls a model: a generator or an agent. */
export interface ProgramStep {
  kind: "generator" | "agent";
  name?: string;
  model: Model;
  embeddingModel?: EmbeddingModel;
  /** An agent has none, since it takes any question. */
  input?: JsonSchema;
  /** Without it, the answer is text. */
  output?: JsonSchema;
  /** The step's own settings, which override those of its model. */
  settings?: ModelSettings;
  /** The other options that shape its requests, such as `template`, `reasoning` or an agent's `tools`. Plain JSON. */
  layout: Readonly<Record<string, unknown>>;
  /** Under the step's own names for them, with the values that they have in this program. */
  parameters: { instructions: Parameter<string>; demos: Parameter<Demos> } & Readonly<Record<string, Parameter>>;
  /** The path in the program of each of those parameters, for use in a candidate. */
  paths: Readonly<Record<string, string>>;
}

/** How a step would see a labelled row, if the row's input were its input and the row's label its answer. */
export interface RowView {
  /** The input as the step's calls and demos hold it. Undefined when the step can't take it. */
  input(given: unknown): Promise<Demo["input"] | undefined>;
  /** The label as a demo's output, and a reply that gives it. Undefined when the label is not a whole answer. */
  answer(label: unknown): Promise<{ output: unknown; reply: string } | undefined>;
  /** What the step returns to its caller, for a demo's output. */
  returned(output: unknown): unknown;
}

/** What a step says about itself when it is made. */
export interface StepDeclaration extends Omit<ProgramStep, "paths"> {
  rowView: RowView;
  /** What the user should hear before the step is trained or scored. */
  trainingWarnings?: readonly string[];
}

/** Makes a step known to `stepsOf`, in every program that has the step's demos among its parameters. */
export function declareStep(step: StepDeclaration): void {
  step.parameters.demos.owner = step;
}

/**
 * The generators and agents of a program, by path: `answer` for a component's part of that name, and `""` for the program
 * itself. A model call that a component's code makes in some other way is not listed.
 *
 * @example
 * for (const [path, step] of Object.entries(stepsOf(rag))) console.log(path, step.model.id, step.paths.instructions);
 */
export function stepsOf({ parameters }: Trainable): Record<string, ProgramStep> {
  const pathOf = new Map(Object.entries(parameters).map(([path, { original }]) => [original, path]));
  const steps = Object.entries(parameters).flatMap(([demosPath, { original }]) => {
    if (!original?.owner) return [];
    const { rowView: _rowView, trainingWarnings: _warnings, ...step } = original.owner;
    const own = Object.entries(step.parameters).map(([name, parameter]) => {
      const path = pathOf.get(parameter.original);
      return { name, path, parameter: path === undefined ? parameter : parameters[path] };
    });
    const listed = {
      ...step,
      parameters: Object.fromEntries(own.map(({ name, parameter }) => [name, parameter])),
      paths: Object.fromEntries(own.flatMap(({ name, path }) => (path === undefined ? [] : [[name, path]]))),
    };
    return [[demosPath.replace(/(^|\.)demos$/, ""), listed as ProgramStep] as const];
  });
  return Object.fromEntries(steps);
}

/** What a program's steps want the user to hear before it is trained or scored. */
export function trainingWarningsOf({ parameters = {} }: Partial<Trainable>): string[] {
  return [...new Set(Object.values(parameters).flatMap(({ original }) => original?.owner?.trainingWarnings ?? []))];
}
