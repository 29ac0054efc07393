import { mockProvider } from "@kit/test-support";
import { describe, expect, test } from "vitest";
import { google } from "./google/index.js";
import { groq } from "./groq/index.js";
import { openai } from "./openai/index.js";
import { openaiCompatible } from "./openai-compatible/index.js";
import { conformanceChecks } from "./testing/index.js";

const respond = mockProvider();
const versioned = (options) => ({ ...options, baseUrl: `${options.baseUrl}/v1` });

describe.each([
  ["openai", (options) => openai("gpt-5", versioned(options))],
  ["openai-compatible", (options) => openaiCompatible("gpt-5", versioned(options))],
  ["groq", (options) => groq("openai/gpt-oss-20b", options)],
  ["google", (options) => google("gemini-2.5-flash", options)],
])("%s", (_name, create) => {
  test.each(conformanceChecks({ create, respond, endMarker: true }))("$name", ({ run }) =>
    expect(run()).resolves.toBeUndefined(),
  );
});
