import type { ModelRequest } from "@kit/models";
import { chatCompletionMessages, strictSchema } from "@kit/models/http";
import { specToRun } from "../../models/spec/spec-to-run.js";
import { splitSpec } from "../../models/spec/split-spec.js";

/** A request as the body that OpenAI's chat API takes. */
export function openaiBody(
  spec: string,
  { messages, schema, temperature, topP, maxTokens, seed, stop, reasoningEffort }: ModelRequest,
) {
  const strict = schema && strictSchema(schema);
  const json_schema = { name: "reply", strict: Boolean(strict), schema: strict ?? schema };
  return {
    model: splitSpec(specToRun(spec, undefined, "chat")).id,
    messages: chatCompletionMessages(messages),
    response_format: schema?.type === "object" ? { type: "json_schema", json_schema } : undefined,
    ...{ temperature, top_p: topP, max_completion_tokens: maxTokens, seed, stop, reasoning_effort: reasoningEffort },
  };
}
