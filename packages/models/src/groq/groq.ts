import { chatCompletions } from "../chat-completions/protocols.js";
import type { Model } from "../contract/model.js";
import { detailsOf } from "../http/classify.js";
import { type ClientOptions, httpModel } from "../http/http-model.js";
import { sdkTransport } from "../http/sdk-transport.js";
import type { Failure, Service } from "../http/service.js";
import type { ReplyDraft } from "../http/to-reply.js";

const GROQ: Service = {
  provider: "groq",
  baseUrl: "https://api.groq.com",
  baseUrlVariable: "GROQ_BASE_URL",
  keyVariables: ["GROQ_API_KEY"],
  async open(access) {
    const { Groq } = await import("groq-sdk");
    return sdkTransport(
      access,
      (options) => new Groq({ ...options, baseURL: `${options.baseURL.replace(/\/+$/, "")}/openai/v1` }),
    );
  },
};

/** Groq refuses a reply that fails its own checks. That is a wrong answer, maybe repairable, rather than an outage. */
function recover({ body }: Failure): ReplyDraft | undefined {
  const { code, failed_generation: content } = detailsOf(body);
  const failed = code === "json_validate_failed" || code === "tool_use_failed";
  return failed && typeof content === "string" ? { content, finishReason: "other" } : undefined;
}

/** A chat model on Groq. It reads `GROQ_API_KEY` and `GROQ_BASE_URL`. The SDK loads at the first call. */
export function groq(id: string, options?: ClientOptions): Model {
  return httpModel(
    id,
    {
      ...chatCompletions(GROQ, { maxTokensField: "max_completion_tokens", mostStops: 4, streamsUsage: true }),
      // Most of its models answer a schema with a 400.
      capabilities: { schema: id.startsWith("openai/gpt-oss"), tools: true, images: true },
      supports: ["temperature", "topP", "maxTokens", "seed", "stop", "reasoningEffort"],
      recover,
    },
    options,
  );
}
