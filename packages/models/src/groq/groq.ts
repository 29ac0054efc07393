import { chatCompletions } from "../chat-completions/protocols.js";
import type { Model } from "../contract/model.js";
import { type ClientOptions, httpModel } from "../http/http-model.js";
import { sdkTransport } from "../http/sdk-transport.js";
import type { Service } from "../http/service.js";
import { classify, recover } from "./failed-generation.js";

const GROQ: Service = {
  provider: "groq",
  baseUrl: "https://api.groq.com",
  baseUrlVariable: "GROQ_BASE_URL",
  keyVariables: ["GROQ_API_KEY"],
  classify,
  async open(access) {
    const { Groq } = await import("groq-sdk");
    return sdkTransport(
      access,
      (options) => new Groq({ ...options, baseURL: `${options.baseURL.replace(/\/+$/, "")}/openai/v1` }),
    );
  },
};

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
