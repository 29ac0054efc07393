import { setTimeout as sleep } from "node:timers/promises";
import { faultIn } from "./api-rules.js";
import { startServer } from "./start-server.js";

/** Dollars for a million tokens, as for Claude Sonnet. */
const PRICE = { input: 3, output: 15, cacheRead: 0.3, cacheWrite: 3.75 };
const OUTPUT_TOKENS = 5;
/** The server takes this long over a prompt, so that requests which are sent together can't read each other's writes. */
const READING_MS = 30;

const listOf = (content) => (typeof content === "string" ? [{ type: "text", text: content }] : (content ?? []));

/** The prompt as a list of blocks, each with its tokens and with whether it carries a mark. */
function blocksOf({ tools, toolConfig, system, messages, input }) {
  const turns = [
    { role: "tools", content: tools ?? toolConfig?.tools },
    { role: "system", content: system },
  ];
  const blocks = [];
  for (const { role, content, output, ...rest } of [...turns, ...(messages ?? input)]) {
    const parts = [...listOf(content ?? output), ...(rest.tool_calls ?? [])];
    for (const { cache_control, prompt_cache_breakpoint, cachePoint, type: _type, ...part } of parts) {
      const text = part.text ?? JSON.stringify(part);
      if (cachePoint) blocks.at(-1).marked = true;
      else
        blocks.push({ role, text, tokens: text.length / 4, marked: Boolean(cache_control ?? prompt_cache_breakpoint) });
    }
  }
  return blocks;
}

function markFault(body, blocks) {
  const marked = blocks.filter((block) => block.marked);
  if (marked.length > 4) return `At most 4 blocks may have a mark, and ${marked.length} do.`;
  if (blocks.some(({ text }) => !text.trim())) return "A text block is blank.";
  if (marked.some(({ text }) => text.includes('"signature"'))) return "A thinking block takes no mark.";
  if (body.model?.startsWith("gpt") && marked.some(({ role }) => role === "assistant"))
    return "An assistant's turn takes no mark.";
}

function replyFor(url, answer, { plain, read, written }) {
  const { text, tool } = typeof answer === "string" ? { text: answer } : answer;
  if (url.includes("/converse")) {
    const usage = {
      inputTokens: plain,
      outputTokens: OUTPUT_TOKENS,
      totalTokens: plain + read + written + OUTPUT_TOKENS,
      cacheReadInputTokens: read,
      cacheWriteInputTokens: written,
    };
    return { output: { message: { role: "assistant", content: [{ text }] } }, stopReason: "end_turn", usage };
  }
  if (url.includes("/v1/messages")) {
    const usage = {
      input_tokens: plain,
      output_tokens: OUTPUT_TOKENS,
      cache_read_input_tokens: read,
      cache_creation_input_tokens: written,
    };
    const content = [tool ? { type: "tool_use", ...tool } : { type: "text", text }];
    return { type: "message", content, stop_reason: tool ? "tool_use" : "end_turn", usage };
  }
  const [all, details] = [plain + read + written, { cached_tokens: read, cache_write_tokens: written }];
  if (url.includes("/responses")) {
    const usage = { input_tokens: all, output_tokens: OUTPUT_TOKENS, input_tokens_details: details };
    return { status: "completed", output: [{ type: "message", content: [{ type: "output_text", text }] }], usage };
  }
  const usage = { prompt_tokens: all, completion_tokens: OUTPUT_TOKENS, prompt_tokens_details: details };
  return { choices: [{ index: 0, message: { role: "assistant", content: text }, finish_reason: "stop" }], usage };
}

/**
 * A loopback server with a prompt cache and a bill. It speaks the APIs of Anthropic, Bedrock and OpenAI, without streams.
 * A prefix is cached up to a mark, and is found again only if its blocks are the same. With `automatic`, every block's end
 * counts as a mark and a write costs nothing extra. With `forgetful`, nothing is ever found again.
 *
 * `answer` gets a request's body and returns a text, `{ tool }` for Anthropic, or `{ status, json }` for a failure.
 */
export async function cachingServer({ answer = () => "Done.", automatic, forgetful, fewestTokens = 1024 } = {}) {
  const cache = new Set();
  const bill = { usd: 0, uncachedUsd: 0, calls: [] };
  const server = await startServer(async ({ url, body }) => {
    const blocks = blocksOf(body);
    const message = faultIn(url, body) ?? markFault(body, blocks);
    if (message) return { status: 400, json: { error: { type: "invalid_request_error", message } } };

    let [key, tokens] = [body.model ?? url, 0];
    const prefixes = blocks.map((block) => {
      key += JSON.stringify([block.role, block.text]);
      tokens += block.tokens;
      return { key, tokens: Math.ceil(tokens), marked: automatic || block.marked };
    });
    const marked = prefixes.filter((prefix) => prefix.marked && prefix.tokens >= fewestTokens);
    const read = marked.findLast((prefix) => cache.has(prefix.key))?.tokens ?? 0;
    const written = automatic ? 0 : (marked.at(-1)?.tokens ?? 0) - read;
    const plain = Math.ceil(tokens) - read - written;

    await sleep(READING_MS);
    const answered = await answer(body);
    if (answered.status) return answered;
    if (!forgetful) for (const prefix of marked) cache.add(prefix.key);
    const outputCost = OUTPUT_TOKENS * PRICE.output;
    bill.usd += (plain * PRICE.input + read * PRICE.cacheRead + written * PRICE.cacheWrite + outputCost) / 1e6;
    bill.uncachedUsd += (Math.ceil(tokens) * PRICE.input + outputCost) / 1e6;
    bill.calls.push({ plain, read, written, prompt: blocks.map(({ text }) => text).join("") });
    return { json: replyFor(url, answered, { plain, read, written }) };
  });
  /** What each call did with the cache, in the order of the answers: "r" read, "w" wrote, "b" did both and "-" neither. */
  const history = () =>
    bill.calls.map(({ read, written }) => "-rwb"[Number(read > 0) + 2 * Number(written > 0)]).join("");
  return { ...server, bill, history, options: { baseUrl: server.url, apiKey: "x", price: PRICE } };
}

/** About 2,500 tokens of instructions. */
export const LONG_GUIDE = Array.from(
  { length: 200 },
  (_, n) => `Rule ${n}: a ticket of this kind goes to queue ${n}.`,
).join("\n");
