import { hasFormat, isRecord } from "@kit/core/internal";
import { type PromptTemplate, prompt } from "../prompt.js";
import { TemplateError } from "../template-error.js";
import type { SavedPrompt } from "./saved-prompt.js";

function refuse(reason: string): never {
  throw new TemplateError("prompt_unreadable", `The prompt can't be restored: ${reason}.`);
}

/** The prompt that `toJSON` described. Takes the object, so parse JSON text first. */
export function restorePrompt(saved: unknown): PromptTemplate {
  if (!hasFormat(saved, { format: "kit.prompt", version: 1 }, "The prompt")) {
    refuse("give the object that a prompt's toJSON returns");
  }
  const { source, partials, values, prompts } = saved as unknown as SavedPrompt;
  if (typeof source !== "string" || ![partials, values, prompts].every(isRecord)) {
    refuse("it needs source, partials, values and prompts");
  }
  const nested = Object.entries(prompts).map(([name, inner]) => [name, restorePrompt(inner)]);
  return prompt(source, { partials, values: { ...values, ...Object.fromEntries(nested) } });
}
