import { lightFetch } from "../http/light-fetch.js";
import type { Service } from "../http/service.js";
import { LONGEST_TIMER_MS } from "../wrappers/with-timeout.js";

export const OPENAI: Service = {
  provider: "openai",
  baseUrl: "https://api.openai.com/v1",
  baseUrlVariable: "OPENAI_BASE_URL",
  keyVariables: ["OPENAI_API_KEY"],
  async open({ baseUrl, apiKey, headers }) {
    const { OpenAI } = await import("openai");
    const sdk = new OpenAI({
      apiKey,
      baseURL: baseUrl,
      defaultHeaders: headers,
      fetch: await lightFetch(),
      maxRetries: 0,
      timeout: LONGEST_TIMER_MS,
    });
    return {
      send: ({ path, body }, signal) => sdk.post(path, { body, signal }),
      stream: ({ path, body }, signal) => sdk.post<AsyncIterable<unknown>>(path, { body, signal, stream: true }),
    };
  },
};
