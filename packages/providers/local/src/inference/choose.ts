import { type ChoiceField, choiceGrammar } from "../constraints/choice-fields.js";
import type { Engine } from "../runtime/load-engine.js";
import { type Completion, continuations, type Job } from "./continuations.js";

/**
 * Fills in an object whose fields are all fixed choices. Keys and punctuation are read in one batch rather than written
 * token by token, and a field is done once one choice is left, so a label often costs a single generated token.
 */
export async function choose(engine: Engine, job: Job, fields: readonly ChoiceField[]): Promise<Completion> {
  const { model, llama } = engine;
  const tokenize = (text: string) => model.tokenize(text, false, "trimLeadingSpace");
  let text = "";

  for (const { opening, choices } of fields) {
    text += opening;
    const prompt = [...job.prompt, ...tokenize(text)];
    let left = choices;
    let spent = prompt.length - job.prompt.length;
    if (left.length > 1 && spent < job.maxTokens) {
      const grammar = await llama.createGrammar({ grammar: choiceGrammar(choices) });
      for await (const written of continuations(engine, { ...job, prompt }, grammar)) {
        const start = written.replace(/\ufffd+$/, "");
        left = choices.filter((choice) => choice.startsWith(start));
        if (left.length <= 1 || ++spent >= job.maxTokens) break;
      }
    }
    if (left.length !== 1) return { text, finishReason: "length", outputTokens: spent };
    text += left[0];
  }
  return { text, finishReason: "stop", outputTokens: tokenize(text).length };
}
