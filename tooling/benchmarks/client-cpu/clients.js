import { z } from "zod";

const MODEL = "gpt-4.1-mini";
const apiKey = "sk-benchmark";
const instructions = "Route the support ticket.";
const output = z.object({ queue: z.enum(["billing", "bug", "account"]), urgent: z.boolean(), summary: z.string() });

async function program(model) {
  const { generator } = await import("@kit/autograd");
  const triage = generator({ model, instructions, input: z.object({ text: z.string() }), output });
  return async (text) => (await triage({ text })).value;
}

/** Each returns a function from a ticket to a value that has been parsed and checked against the schema. */
export const CLIENTS = {
  async "AI SDK"(baseURL) {
    const { generateText, Output } = await import("ai");
    const model = (await import("@ai-sdk/openai")).createOpenAI({ baseURL, apiKey }).chat(MODEL);
    const format = Output.object({ schema: output });
    return async (prompt) => (await generateText({ model, system: instructions, prompt, output: format })).output;
  },
  "kit, OpenAI client": async (baseUrl) =>
    program((await import("@kit/models/openai")).openai(MODEL, { baseUrl, apiKey })),
  "kit, compatible client": async (baseUrl) =>
    program((await import("@kit/models/openai-compatible")).openaiCompatible(MODEL, { baseUrl, apiKey })),
  async "bare undici.request"(baseUrl) {
    const { request } = await import("undici");
    const response_format = { type: "json_schema", json_schema: { name: "reply", schema: z.toJSONSchema(output) } };
    return async (content) => {
      const messages = [
        { role: "system", content: instructions },
        { role: "user", content },
      ];
      const { body } = await request(`${baseUrl}/chat/completions`, {
        method: "POST",
        headers: { "content-type": "application/json", authorization: `Bearer ${apiKey}` },
        body: JSON.stringify({ model: MODEL, messages, response_format }),
      });
      return output.parse(JSON.parse((await body.json()).choices[0].message.content));
    };
  },
};
