import { InputError } from "@kit/core";
import type { Message } from "./message.js";
import type { Model, ModelRequest, SettingName } from "./model.js";
import { ModelError } from "./model-error.js";
import type { ModelWarning, Reply } from "./reply.js";
import { specOf } from "./spec-of.js";

const SETTINGS: readonly SettingName[] = [
  "temperature",
  "maxTokens",
  "seed",
  "stop",
  "topP",
  "choices",
  "logprobs",
  "reasoningEffort",
  "schema",
  "tools",
  "toolChoice",
];

const asksForNothing = (name: SettingName, value: unknown) =>
  value === false || (Array.isArray(value) && value.length === 0) || (name === "choices" && value === 1);

const hasImage = ({ content }: Message) => typeof content !== "string" && content.some(({ type }) => type === "image");

export const unsupported = (
  model: Pick<Model, "provider" | "id">,
  setting: SettingName,
  detail = "it was left out",
): ModelWarning => ({
  code: "unsupported_setting",
  setting,
  message: `${specOf(model)} can't honour ${setting}: ${detail}.`,
});

export const withWarnings = (reply: Reply, warnings: readonly ModelWarning[]): Reply =>
  warnings.length === 0 ? reply : { ...reply, warnings: [...warnings, ...(reply.warnings ?? [])] };

/** The part of a request that a model honours, and a warning for each setting that it doesn't. */
export function checkRequest(
  model: Pick<Model, "provider" | "id" | "capabilities">,
  supports: readonly SettingName[],
  given: ModelRequest,
): { request: ModelRequest; warnings: ModelWarning[] } {
  if (!Array.isArray(given.messages) || given.messages.length === 0) {
    throw new InputError(
      "invalid_prompt",
      `${specOf(model)} needs a prompt: a string or a list of at least one message.`,
    );
  }
  if (!model.capabilities?.images && given.messages.some(hasImage)) {
    throw new ModelError(
      "unsupported_content",
      `${specOf(model)} takes no images. Use a model that does, or send text only.`,
    );
  }
  const request = { ...given };
  const warnings: ModelWarning[] = [];
  for (const name of SETTINGS) {
    if (request[name] === undefined) continue;
    const idle = asksForNothing(name, request[name]) || (name === "toolChoice" && !request.tools);
    if (!idle && supports.includes(name)) continue;
    if (!idle) warnings.push(unsupported(model, name));
    request[name] = undefined;
  }
  return { request, warnings };
}
