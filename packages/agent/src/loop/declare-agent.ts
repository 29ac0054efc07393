import { declareStep, labelAsOutput, type RowView } from "@kit/autograd/internal";
import { isRecord, toText } from "@kit/core/internal";
import { toJsonSchema } from "@kit/dataclass";
import { trainingWarnings } from "../tools/training-guard.js";
import { readQuestion } from "./question.js";
import type { Setup } from "./run.js";

/** An agent's demo is a move. A label is the move that answers the question at once. */
function rowViewOf({ options, tools, toolMode }: Setup): RowView {
  return {
    input: async (given) => ({ question: readQuestion(given).text }),
    async answer(label) {
      // The label may be a tool's result, and a demo that gave it at once would teach the agent to skip that tool.
      if (tools.some(({ endsRun }) => endsRun)) return undefined;
      const answer = await labelAsOutput(label, options.output);
      if (answer === undefined) return undefined;
      const plain = options.output ? JSON.stringify(answer) : toText(answer);
      return { output: { answer }, reply: toolMode === "native" ? plain : JSON.stringify({ action: { answer } }) };
    },
    returned: (move) => (isRecord(move) ? move.answer : undefined),
  };
}

/** Makes an agent known to `stepsOf`. */
export function declareAgent(setup: Setup): void {
  const { tools, toolMode, maxSteps, instructions, demos } = setup;
  const { model, settings, output, template, variables, examples, requireTool, maxObservationLength } = setup.options;
  const descriptions = tools.map(({ name, parameters }) => [`tools.${name}.description`, parameters.description]);
  declareStep({
    kind: "agent",
    model,
    output: output && toJsonSchema(output),
    settings,
    layout: {
      tools: tools.map(({ name, input, endsRun }) => ({ name, input: toJsonSchema(input), endsRun })),
      toolMode,
      template,
      variables,
      examples,
      maxSteps,
      requireTool,
      maxObservationLength,
    },
    parameters: { instructions, demos, ...Object.fromEntries(descriptions) },
    rowView: rowViewOf(setup),
    trainingWarnings: trainingWarnings(tools),
  });
}
