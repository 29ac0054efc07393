import type { OpenAI } from "openai";
import { defineModel } from "../contract/define-model.js";
import type { Model, ModelSettings } from "../contract/model.js";
import { ModelError } from "../contract/model-error.js";
import type { Price } from "../cost/price-of.js";
import { type RetryOptions, withRetry } from "../wrappers/with-retry.js";
import { readChatReply, readChatStream } from "./chat-reply.js";
import { chatRequest } from "./chat-request.js";
import { toModelError } from "./to-model-error.js";

export interface OpenAIOptions extends ModelSettings, RetryOptions {
  /** Default: `OPENAI_API_KEY`. */
  apiKey?: string;
  /** Default: `OPENAI_BASE_URL`, or else OpenAI's own. */
  baseUrl?: string;
  price?: Price;
}

/** A chat model of OpenAI, or of any server at `baseUrl` that speaks its API. The SDK loads at the first call. */
export function openai(id: string, options: OpenAIOptions = {}): Model {
  const { apiKey: givenKey, baseUrl, price, maxAttempts, retryDelayMs, ...settings } = options;
  const endpoint = baseUrl ?? (process.env.OPENAI_BASE_URL || "https://api.openai.com/v1");
  let client: OpenAI | undefined;

  async function connect(): Promise<OpenAI> {
    if (client) return client;
    const apiKey = (givenKey ?? process.env.OPENAI_API_KEY)?.trim();
    if (!apiKey) {
      throw new ModelError(
        "missing_key",
        `openai:${id} needs a key. Set OPENAI_API_KEY (any value will do for a server that checks none).`,
      );
    }
    const sdk = await import("openai");
    client ??= new sdk.OpenAI({ apiKey, baseURL: endpoint, maxRetries: 0 });
    return client;
  }

  const model = defineModel({
    provider: "openai",
    id,
    endpoint,
    settings,
    price,
    capabilities: { schema: true },
    prepare: async () => void (await connect()),
    async generate({ signal, ...request }) {
      const sdk = await connect();
      try {
        return readChatReply(await sdk.chat.completions.create(chatRequest(id, request), { signal }));
      } catch (error) {
        signal?.throwIfAborted();
        throw await toModelError(error, id, sdk);
      }
    },
    async *stream({ signal, ...request }) {
      const sdk = await connect();
      try {
        const body = { ...chatRequest(id, request), stream: true, stream_options: { include_usage: true } } as const;
        yield* readChatStream(await sdk.chat.completions.create(body, { signal }));
      } catch (error) {
        signal?.throwIfAborted();
        throw await toModelError(error, id, sdk);
      }
    },
  });
  return withRetry(model, { maxAttempts, retryDelayMs });
}
