import type { Program } from "@kit/autograd";
import { isGenerator } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import type { Schema } from "@kit/dataclass";
import { fromJsonSchema } from "@kit/dataclass/internal";
import { type Tool, type ToolOptions, tool } from "./tool.js";

export const questionSchema = () =>
  fromJsonSchema({
    type: "object",
    properties: { question: { type: "string" } },
    required: ["question"],
  }) as Schema<object>;

/**
 * A generator, a component or another agent as a tool. Its parameters are trained with the agent that uses it. Only a
 * component needs `input`.
 */
export function programTool<A>(
  program: Program,
  options: Omit<ToolOptions<A>, "run" | "input"> & { input?: Schema<A> },
): Tool {
  const input =
    options.input ??
    (isGenerator(program) ? program.definition.input : "run" in program ? questionSchema() : undefined);
  if (!input)
    throw new InputError("invalid_tool", `The tool ${options.name} is a component, so it needs an input schema.`);
  // A component's own code may do anything, while an agent's tools answer for themselves.
  const isHarmless = isGenerator(program) || "run" in program;
  const plain = tool({
    ...(isHarmless && { sideEffects: false }),
    ...options,
    input: input as Schema<A>,
    run: (args, { signal, data }) => program(args as never, { signal, data } as { signal: AbortSignal }),
  });
  const own = Object.entries(program.parameters).map(([path, parameter]) => [`program.${path}`, parameter]);
  return { ...plain, parameters: { ...plain.parameters, ...Object.fromEntries(own) } };
}
