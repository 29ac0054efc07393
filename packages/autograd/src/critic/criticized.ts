import { imagePlaceholder, replaceImageData } from "@kit/core/internal";
import { type Message, textOf } from "@kit/models";
import type { BackwardContext, Gradient, Step } from "../engine/step.js";
import { isImagePart, textAndImages, withImages } from "../images/images.js";
import { Parameter } from "../variables/parameter.js";
import type { NamedInput } from "../variables/unwrap.js";
import type { Variable } from "../variables/variable.js";
import { criticPrompt } from "./critic-prompt.js";
import { generateFitting, shortened } from "./fit-context.js";
import { readFeedback } from "./read-feedback.js";

type Exchange = NonNullable<Gradient["context"]>;

export interface CriticizedCall {
  name: string;
  /** What the step does. */
  description: string;
  /** The traced inputs. Each is shown to the critic beside the others, except demos, which only get the score. */
  suspects: readonly NamedInput[];
  /** Functions, so that a call which never goes backward pays for no formatting. */
  exchange(): Exchange;
  /** Everything that the step saw, where that is more than its input. */
  transcript?(): string;
}

/** What went into a call and came out of it, as text. `sent` are images that the call got, which the input may not mention. */
export function exchangeOf(given: unknown, result: unknown, sent: readonly string[] = []): Exchange {
  const input = textAndImages(given, sent);
  const output = textAndImages(result);
  const images = [...new Set([...sent, ...input.images, ...output.images])];
  if (images.length === 0) return { input: input.text, output: output.text };
  const unmentioned = sent.map(imagePlaceholder).filter((placeholder) => !input.text.includes(placeholder));
  return { input: [...unmentioned, input.text].filter(Boolean).join("\n"), output: output.text, images };
}

function turnText(message: Message): string {
  if (message.role !== "user" || typeof message.content === "string") return textOf(message);
  return message.content.map((part) => (isImagePart(part) ? imagePlaceholder(part.url) : part.text)).join("\n");
}

export const transcriptOf = (messages: readonly Message[]) =>
  replaceImageData(messages.map((message) => `[${message.role}]\n${turnText(message)}`).join("\n\n"));

export const isDemos = (variable: Variable) => variable instanceof Parameter && variable.kind === "demos";

const distinct = (texts: readonly (string | undefined)[]) =>
  [...new Set(texts)].filter((text): text is string => !!text);

/** When the critic's context is too short, it is shown each text cut to these many characters, in turn. */
const SHORTER = [2000, 500];

async function askCritic(call: CriticizedCall, gradients: readonly Gradient[], { critic, signal }: BackwardContext) {
  const suspects = call.suspects.filter(({ variable }) => !isDemos(variable));
  const feedback = distinct(gradients.map(({ text }) => text));
  if (suspects.length === 0 || feedback.length === 0) return new Map<Variable, string>();

  const { input, output, images = [] } = call.exchange();
  const verdicts = distinct(gradients.map(({ verdict }) => verdict));
  function messagesWithin(length: number | undefined) {
    const fit = (text: string) => shortened(replaceImageData(text), length);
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
          ? { value: textAndImages(variable.value).text, note: variable.criticNote }
          : { value: fit(textAndImages(variable.value, images).text), fromEarlierStep: true }),
      })),
    });
  }

  const attempts = [undefined, ...SHORTER].map((length) => () => messagesWithin(length));
  const reply = await generateFitting(withImages(critic(), images), attempts, { signal });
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
