import { openaiServer } from "./openai-server.js";

const tokensIn = (value) => Math.ceil(JSON.stringify(value).length / 4);

/**
 * A loopback server with OpenAI's chat and embedding APIs that keeps a bill. Like a provider, it bills a request even if the
 * client has left, and cuts a reply off at the request's token limit.
 *
 * `prices` has each model's dollars for a million tokens. `answer` gets a chat request's body and returns `{ text, tokens }`,
 * where `tokens` is how long the reply would be without a limit. With `lost`, the connection breaks once the reply is billed.
 * `embed` gives a text's vector.
 */
export async function billingServer({ prices, answer, embed }) {
  const bill = { usd: 0 };
  function charge(model, inputTokens, outputTokens = 0) {
    bill.usd += (inputTokens * prices[model].input + outputTokens * prices[model].output) / 1e6;
    return { prompt_tokens: inputTokens, completion_tokens: outputTokens, total_tokens: inputTokens + outputTokens };
  }
  function embeddings({ model, input }) {
    const data = input.map((text, index) => ({ object: "embedding", index, embedding: embed(text) }));
    return { json: { object: "list", data, usage: charge(model, tokensIn(input)) } };
  }
  function completion(body, response) {
    const { text, tokens, lost } = answer(body);
    const limit = body.max_completion_tokens ?? body.max_tokens ?? tokens;
    const message = { role: "assistant", content: tokens > limit ? "" : text };
    const choices = [{ index: 0, message, finish_reason: tokens > limit ? "length" : "stop" }];
    const usage = charge(body.model, tokensIn(body.messages), Math.min(tokens, limit));
    if (lost) return void response.destroy();
    return { json: { id: "chatcmpl-1", object: "chat.completion", choices, usage } };
  }
  return {
    ...(await openaiServer((body, response) => (body.messages ? completion(body, response) : embeddings(body)))),
    bill,
  };
}
