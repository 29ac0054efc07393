import { faultIn } from "./api-rules.js";
import { startServer } from "./start-server.js";

export const chatCompletion = (content, choice = {}) => ({
  json: {
    id: "chatcmpl-1",
    object: "chat.completion",
    choices: [{ index: 0, message: { role: "assistant", content }, finish_reason: "stop", ...choice }],
    usage: { prompt_tokens: 100, completion_tokens: 10, total_tokens: 110 },
  },
});

/** A loopback server with OpenAI's chat API. `answer` gets the request's body, and returns text or an HTTP reply. A request that OpenAI would refuse gets a 400. */
export async function openaiServer(answer) {
  const server = await startServer(async ({ url, body }, response) => {
    const message = faultIn(url, body);
    if (message) return { status: 400, json: { error: { type: "invalid_request_error", message } } };
    const reply = await answer(body, response);
    return typeof reply === "string" ? chatCompletion(reply) : reply;
  });
  const baseUrl = `${server.url}/v1`;
  const apiKey = "sk-test-0123456789";
  return { ...server, options: { baseUrl, apiKey }, env: { OPENAI_BASE_URL: baseUrl, OPENAI_API_KEY: apiKey } };
}
