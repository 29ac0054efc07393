import { mockProvider } from "@kit/test-support";
import { describe, expect, test } from "vitest";
import { google } from "./google/index.js";
import { groq } from "./groq/index.js";
import { openai } from "./openai/index.js";
import { openaiCompatible } from "./openai-compatible/index.js";
import { conformanceChecks } from "./testing/index.js";

const respond = mockProvider();
const versioned = (options) => ({ ...options, baseUrl: `${options.baseUrl}/v1` });

const chatSamples = {
  // OpenRouter
  failure: {
    choices: [{ message: { content: "Ye" }, finish_reason: "error", error: { code: 502, message: "Gone." } }],
  },
  // Mistral's list of parts, with xAI's way of counting.
  reasoning: {
    choices: [
      {
        message: {
          content: [
            { type: "thinking", thinking: [{ type: "text", text: "Hmm." }] },
            { type: "text", text: "Yes." },
          ],
        },
      },
    ],
    usage: {
      prompt_tokens: 11,
      completion_tokens: 3,
      total_tokens: 18,
      completion_tokens_details: { reasoning_tokens: 4 },
    },
  },
  cacheWrite: {
    choices: [{ message: { content: "" } }],
    usage: { prompt_tokens: 11, completion_tokens: 0, prompt_tokens_details: { cache_write_tokens: 5 } },
  },
};
const responsesSamples = {
  failure: { status: "failed", output: [], error: { code: "server_error", message: "Gone." } },
  reasoning: {
    output: [
      { type: "reasoning", summary: [{ type: "summary_text", text: "Hmm." }] },
      { type: "message", content: [{ type: "output_text", text: "Yes." }] },
    ],
    usage: { input_tokens: 11, output_tokens: 7, output_tokens_details: { reasoning_tokens: 4 } },
  },
  cacheWrite: { output: [], usage: { input_tokens: 11, input_tokens_details: { cache_write_tokens: 5 } } },
};

describe.each([
  ["openai", (options) => openai("gpt-5", versioned(options)), chatSamples],
  [
    "openai's Responses API",
    (options) => openai("gpt-5", { ...versioned(options), api: "responses" }),
    responsesSamples,
  ],
  ["openai-compatible", (options) => openaiCompatible("gpt-5", versioned(options)), chatSamples],
  ["groq", (options) => groq("openai/gpt-oss-20b", options), chatSamples],
  [
    "google",
    (options) => google("gemini-2.5-flash", options),
    { refusal: { candidates: [{ finishReason: "SAFETY" }] } },
  ],
])("%s", (_name, create, samples) => {
  test.each(conformanceChecks({ create, respond, samples, endMarker: true, refusals: true }))("$name", ({ run }) =>
    expect(run()).resolves.toBeUndefined(),
  );
});
