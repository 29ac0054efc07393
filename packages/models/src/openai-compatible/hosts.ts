import type { Dialect } from "../chat-completions/chat-request.js";
import type { Service } from "../http/service.js";

/** Servers that speak OpenAI's API. */
export const HOSTS = {
  "openai-compatible": {
    baseUrlVariable: "OPENAI_COMPATIBLE_BASE_URL",
    keyVariables: ["OPENAI_COMPATIBLE_API_KEY"],
    keyOptional: true,
  },
  vllm: {
    baseUrl: "http://127.0.0.1:8000/v1",
    baseUrlVariable: "VLLM_BASE_URL",
    keyVariables: ["VLLM_API_KEY"],
    keyOptional: true,
  },
  openrouter: {
    baseUrl: "https://openrouter.ai/api/v1",
    baseUrlVariable: "OPENROUTER_BASE_URL",
    keyVariables: ["OPENROUTER_API_KEY"],
    reportsCost: true,
  },
  huggingface: {
    baseUrl: "https://router.huggingface.co/v1",
    baseUrlVariable: "HF_BASE_URL",
    keyVariables: ["HF_TOKEN"],
  },
  azure: {
    baseUrlVariable: "AZURE_OPENAI_BASE_URL",
    keyVariables: ["AZURE_OPENAI_API_KEY"],
    authorize: ({ apiKey = "" }) => ({ "api-key": apiKey }),
    maxTokensField: "max_completion_tokens",
  },
} satisfies Record<string, Omit<Service, "provider"> & Partial<Dialect>>;
