import { type Parameter, parameter, type Trainable } from "@kit/autograd";
import { InputError } from "@kit/core";
import { requireInteger } from "@kit/core/internal";
import { type Schema, toJsonSchema } from "@kit/dataclass";
import { withInlineRoot } from "@kit/dataclass/internal";
import type { ToolDefinition } from "@kit/models";

export interface ToolContext<D = unknown> {
  /** Fires on an abort or a time-out. */
  signal: AbortSignal;
  callId: string;
  /** The run's `data` option, such as the user or a database. The model never sees it. */
  data: D;
}

export interface ToolOptions<A = unknown, D = unknown> {
  /** Letters, digits, `_` and `-`, up to 64. */
  name: string;
  /** When to use it, for the model. It is trained with the agent; give a frozen parameter to prevent that. */
  description: string | Parameter<string>;
  /** An object schema. */
  input: Schema<A>;
  /** A generator's yields are activity events. Its result is what it returns, or else its last yield. */
  run(args: A, context: ToolContext<D>): unknown;
  /** A function decides for each call. */
  needsApproval?: boolean | ((args: A, context: Pick<ToolContext<D>, "data">) => boolean | Promise<boolean>);
  timeoutMs?: number;
  /**
   * Whether a call changes anything outside the run, as sending an email does. Such a tool doesn't run while a program is
   * trained or scored. A tool that doesn't say runs, with a warning.
   */
  sideEffects?: boolean;
  /** What happens while a program is trained or scored: `"run"` runs the tool for real, and a function runs in its place. */
  inTraining?: "run" | ((args: A, context: ToolContext<D>) => unknown);
  /** A call that works ends an agent's run, and its result is the answer. */
  endsRun?: boolean;
}

export interface Tool extends Omit<ToolOptions, "description">, Trainable {
  readonly parameters: { readonly description: Parameter<string> } & Trainable["parameters"];
}

/** A function that a model may call. Its arguments are checked against `input` before it runs. */
export function tool<A, D = unknown>({ description, ...options }: ToolOptions<A, D>): Tool {
  const { name, run, timeoutMs, inTraining = "run" } = options;
  if (typeof name !== "string" || !/^[\w-]{1,64}$/.test(name)) {
    throw new InputError("invalid_tool", `A tool's name is up to 64 letters, digits, _ and -, not "${name}".`);
  }
  const input = withInlineRoot(options.input);
  if (toJsonSchema(input).type !== "object" || typeof run !== "function" || description === undefined) {
    throw new InputError(
      "invalid_tool",
      `The tool ${name} needs a description, an object schema as its input, and a run function.`,
    );
  }
  if (inTraining !== "run" && typeof inTraining !== "function") {
    throw new InputError("invalid_tool", `The inTraining of the tool ${name} is "run" or a function.`);
  }
  if (timeoutMs !== undefined) requireInteger("timeoutMs", timeoutMs);
  const role = `description of the tool ${name}, from which a model decides when and how to call it`;
  const parameters = { description: typeof description === "string" ? parameter(description, { role }) : description };
  return { ...options, input, parameters } as Tool;
}

export function definitionOf({ name, input, parameters }: Tool): ToolDefinition {
  return { name, description: parameters.description.value, parameters: toJsonSchema(input) };
}
