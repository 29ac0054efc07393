import { createOpenAI } from "@ai-sdk/openai";
import { conformanceChecks } from "@kit/models/testing";
import { mockProvider } from "@kit/test-support";
import { expect, test } from "vitest";
import { aiSdk } from "./ai-sdk.js";

const checks = conformanceChecks({
  create: ({ baseUrl, ...options }) =>
    aiSdk(createOpenAI({ baseURL: `${baseUrl}/v1`, apiKey: options.apiKey }).chat("gpt-4.1"), options),
  respond: mockProvider(),
});
test.each(checks)("$name", ({ run }) => expect(run()).resolves.toBeUndefined());
