import { google } from "@kit/models/google";
import { groq } from "@kit/models/groq";
import { openai } from "@kit/models/openai";
import { openaiCompatible } from "@kit/models/openai-compatible";
import { conformanceChecks } from "@kit/models/testing";
import { anthropic } from "@kit/provider-anthropic";
import { bedrock } from "@kit/provider-bedrock";
import { cohere } from "@kit/provider-cohere";
import { ollama } from "@kit/provider-ollama";
import { describe, expect, test } from "vitest";

// These calls are real and cost money. A provider is skipped unless its variable is set.
describe.for([
  ["OPENAI_API_KEY", () => openai("gpt-4.1-mini")],
  ["GROQ_API_KEY", () => groq("llama-3.3-70b-versatile")],
  ["GEMINI_API_KEY", () => google("gemini-2.5-flash-lite")],
  ["OPENROUTER_API_KEY", () => openaiCompatible("openai/gpt-4.1-mini", { provider: "openrouter" })],
  ["ANTHROPIC_API_KEY", () => anthropic("claude-haiku-4-5")],
  ["CO_API_KEY", () => cohere("command-a-03-2025")],
  ["AWS_BEARER_TOKEN_BEDROCK", () => bedrock("us.amazon.nova-lite-v1:0")],
  ["OLLAMA_HOST", () => ollama("llama3.2")],
])("with %s", ([variable, create]) => {
  const [live, model] = [test.runIf(process.env[variable]), create()];
  const schema = { type: "object", properties: { city: { type: "string" } }, required: ["city"] };

  live.each(conformanceChecks({ model }))("$name", ({ run }) => expect(run()).resolves.toBeUndefined());

  live("it fills a schema", async () => {
    const { text } = await model.generate('Give the capital of France as JSON: {"city": …}', { schema });
    expect(text).toMatch(/"city":\s*"Paris"/);
  });

  live("it calls a tool, and reads the result", async () => {
    const tools = [{ name: "weather", description: "The temperature in a city now.", parameters: schema }];
    const asked = [{ role: "user", content: "Use the tool: how warm is it in Paris?" }];
    const { parts, toolCalls } = await model.generate(asked, { tools });
    const results = toolCalls.map(({ id, name }) => ({ type: "tool-result", callId: id, name, text: "23 °C" }));
    const reply = await model.generate(
      [...asked, { role: "assistant", content: parts }, { role: "tool", content: results }],
      { tools },
    );
    expect(reply.text).toContain("23");
  });
});
