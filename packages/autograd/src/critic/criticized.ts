import { toText } from "@kit/core/internal";
import { type Message, textOf } from "@kit/models";
import type { BackwardContext, Gradient, Step } from "../engine/step.js";
import { Parameter } from "../variables/parameter.js";
import type { NamedInput } from "../variables/unwrap.js";
import type { Variable } from "../variables/variable.js";
import { criticPrompt } from "./critic-prompt.js";
import { generateFitting, shortened } from "./fit-context.js";
import { readFeedback } from "./read-feedback.js";

export interface CriticizedCall {
  name: string;
  /** What the step does. */
  description: string;
  /** The traced inputs. Each is shown to the critic beside the others, except demos, which only get the score. */
  suspects: readonly NamedInput[];
  /** Functions, so that a call which never goes backward pays for no formatting. */
  exchange(): { input: string; output: string };
  /** Everything that the step saw, where that is more than its input. */
  transcript?(): string;
}

export const transcriptOf = (messages: readonly Message[]) =>
  messages.map((message) => `[${message.role}]\n${textOf(message)}`).join("\n\n");

export const isDemos = (variable: Variable) => variable instanceof Parameter && variable.kind === "demos";

const distinct = (texts: readonly (string | undefined)[]) =>
  [...new Set(texts)].filter((text): text is string => !!text);

/** When the critic's context is too short, it is shown each text cut to these many characters, in turn. */
const SHORTER = [2000, 500];

async function askCritic(call: CriticizedCall, gradients: readonly Gradient[], { critic, signal }: BackwardContext) {
  const suspects = call.suspects.filter(({ variable }) => !isDemos(variable));
  const feedback = distinct(gradients.map(({ text }) => text));
  if (suspects.length === 0 || feedback.length === 0) return new Map<Variable, string>();

  const { input, output } = call.exchange();
  const verdicts = distinct(gradients.map(({ verdict }) => verdict));
  function messagesWithin(length: number | undefined) {
    const fit = (text: string) => shortened(text, length);
    return criticPrompt({
      description: call.description,
      // A transcript holds the demos too, so it is the first thing to go.
      input: length === undefined ? (call.transcript?.() ?? input) : fit(input),
      output: fit(output),
      later: distinct(gradients.flatMap(({ via = [] }) => via)).map(fit),
      feedback: feedback.filter((text) => !verdicts.includes(text)).map(fit),
      verdicts: verdicts.map(fit),
      suspects: suspects.map(({ name, variable }) => ({
        name,
        role: variable.role,
        ...(variable instanceof Parameter
          ? { value: toText(variable.value), note: variable.criticNote }
          : { value: fit(toText(variable.value)), fromEarlierStep: true }),
      })),
    });
  }

  const attempts = [undefined, ...SHORTER].map((length) => () => messagesWithin(length));
  const reply = await generateFitting(critic(), attempts, { signal });
  const texts = readFeedback(
    reply,
    suspects.map(({ name }) => name),
  );
  return new Map(suspects.map(({ variable }, index) => [variable, texts[index] ?? ""]));
}

/** A step whose backward pass asks the critic, once, about all of its inputs. */
export function criticized(call: CriticizedCall): Step | undefined {
  if (call.suspects.length === 0) return undefined;
  const inputs = call.suspects.map(({ variable }) => variable);
  return {
    name: call.name,
    inputs,
    recipe: call,
    async backward(gradients, backwardContext) {
      const { scoresOnly } = backwardContext;
      const texts = await askCritic(call, gradients, backwardContext);
      const worst = gradients.reduce((a, b) => ((b.score ?? 1) < (a.score ?? 1) ? b : a));
      const common = {
        verdict: worst.verdict,
        exampleId: worst.exampleId,
        score: worst.score,
        context: call.exchange(),
      };
      return inputs.map((input) => {
        const text = texts.get(input) ?? "";
        return text || scoresOnly || isDemos(input) ? [{ text, ...common }] : [];
      });
    },
  };
}
