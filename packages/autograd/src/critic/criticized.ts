import { toText } from "@kit/core";
import type { Gradient, Step } from "../engine/step.js";
import type { Variable } from "../variables/variable.js";
import { criticPrompt } from "./critic-prompt.js";
import { readFeedback } from "./read-feedback.js";

export interface CriticizedCall {
  name: string;
  /** What the step does. */
  description: string;
  /** The traced inputs, under the names that the critic sees. */
  suspects: readonly { name: string; variable: Variable }[];
  /** Functions, so that a call which never goes backward pays for no formatting. */
  exchange(): { input: string; output: string };
  /** Everything that the step saw, where that is more than its input. */
  transcript?(): string;
}

/** A step whose backward pass asks the critic, once, about all of its inputs. */
export function criticized({ name, description, suspects, exchange, transcript }: CriticizedCall): Step | undefined {
  if (suspects.length === 0) return undefined;
  return {
    name,
    inputs: suspects.map(({ variable }) => variable),
    async backward(gradients, { critic, signal }): Promise<Gradient[][]> {
      const context = exchange();
      const messages = criticPrompt({
        description,
        input: transcript?.() ?? context.input,
        output: context.output,
        feedback: [...new Set(gradients.map(({ text }) => text))],
        suspects: suspects.map(({ name, variable }) => ({ name, role: variable.role, value: toText(variable.value) })),
      });
      const reply = await critic().generate(messages, { signal });
      const { exampleId, score } = gradients[0] ?? {};
      const names = suspects.map((suspect) => suspect.name);
      return readFeedback(reply, names).map((text) => (text ? [{ text, exampleId, score, context }] : []));
    },
  };
}
