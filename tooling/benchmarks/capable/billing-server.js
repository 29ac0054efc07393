// A loopback server with OpenAI's chat API, which passes requests to the readers and keeps the bill.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { askOptimizer } from "./readers.js";

/** The prices of these two models in dollars for a million tokens, by which kit knows them too. */
export const MODELS = { task: "gpt-4.1-mini", optimizer: "gpt-5" };
const PRICES = {
  task: { input: 0.4, cached: 0.1, output: 1.6 },
  optimizer: { input: 1.25, cached: 0.125, output: 10 },
};
const ASSUMED_REASONING_TOKENS = 1500;
/** As at OpenAI, a start that was sent before is read from the cache, in blocks, once it is long enough. */
const CACHE = { fewestTokens: 1024, blockTokens: 128 };

const tokensIn = (text) => Math.ceil(text.length / 4);
const plain = ({ role, content }) => ({
  role: role === "developer" ? "system" : role,
  content: typeof content === "string" ? content : content.map((part) => part.text ?? "").join("\n"),
});

/** `actions` are further routes, for a peer in another process. */
export async function billingServer(folder, task, reader, actions = {}) {
  const calls = [];
  const starts = new Set();
  function cachedTokens(messages) {
    let [start, cached] = ["", 0];
    for (const { content } of messages.slice(0, -1)) {
      start += content;
      if (starts.has(start)) cached = tokensIn(start);
      if (tokensIn(start) >= CACHE.fewestTokens) starts.add(start);
    }
    return cached - (cached % CACHE.blockTokens);
  }

  async function complete(body) {
    const messages = body.messages.map(plain);
    const role = body.model === MODELS.task ? "task" : "optimizer";
    const content = await (role === "task" ? reader.answer(messages) : askOptimizer(folder, task, messages));
    const input = tokensIn(messages.map((message) => message.content).join(""));
    const output = tokensIn(content) + (role === "task" ? 0 : ASSUMED_REASONING_TOKENS);
    const cached = cachedTokens(messages);
    const price = PRICES[role];
    const uncachedUsd = (input * price.input + output * price.output) / 1e6;
    calls.push({
      role,
      input: messages.at(-1).content,
      uncachedUsd,
      usd: uncachedUsd - (cached * (price.input - price.cached)) / 1e6,
    });
    const usage = {
      prompt_tokens: input,
      completion_tokens: output,
      total_tokens: input + output,
      prompt_tokens_details: { cached_tokens: cached },
    };
    const choices = [{ index: 0, message: { role: "assistant", content }, finish_reason: "stop" }];
    return { id: "1", object: "chat.completion", created: 0, model: body.model, choices, usage };
  }

  const server = createServer(async (request, response) => {
    const reply = await (actions[request.url.split("/").at(-1)] ?? complete)(await json(request));
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify(reply));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    calls,
    baseUrl: `http://127.0.0.1:${server.address().port}/v1`,
    close: () => server.close().closeAllConnections(),
  };
}
