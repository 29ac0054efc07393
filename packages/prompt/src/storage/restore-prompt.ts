import { isRecord } from "@kit/core";
import { type PromptTemplate, prompt } from "../prompt.js";
import { TemplateError } from "../template-error.js";
import type { SavedPrompt } from "./saved-prompt.js";

function refuse(reason: string): never {
  throw new TemplateError("invalid_saved_prompt", `The prompt can't be restored: ${reason}.`);
}

/** The prompt that `toJSON` described. Takes the object, so parse JSON text first. */
export function restorePrompt(saved: unknown): PromptTemplate {
  if (!isRecord(saved) || saved.format !== "kit.prompt") refuse("give the object that a prompt's toJSON returns");
  if (saved.version !== 1) refuse(`it has version ${saved.version}, and this release reads version 1. Upgrade kit`);
  const { source, partials, values, prompts } = saved as unknown as SavedPrompt;
  if (typeof source !== "string" || ![partials, values, prompts].every(isRecord)) {
    refuse("it needs source, partials, values and prompts");
  }
  const nested = Object.entries(prompts).map(([name, inner]) => [name, restorePrompt(inner)]);
  return prompt(source, { partials, values: { ...values, ...Object.fromEntries(nested) } });
}
