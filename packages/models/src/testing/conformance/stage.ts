import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { Model } from "../../contract/model.js";
import type { ClientOptions } from "../../http/http-model.js";

/** What the model is to say. */
export interface Answer {
  text?: string;
  toolCall?: { name: string; arguments: string };
  usage: { inputTokens: number; outputTokens: number };
}

export interface ReceivedRequest {
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface WireResponse {
  contentType: string;
  body: string | Uint8Array;
}

/** Plays the provider's server: puts `answer` in its words, as a whole stream if the request asks for one. */
export type Respond = (request: ReceivedRequest, answer: Answer) => WireResponse | Promise<WireResponse>;

export interface Provider {
  /** Makes the client. Pass the options on: they point it at the suite's server. */
  create(options: ClientOptions & { baseUrl: string; apiKey: string }): Model;
  respond: Respond;
  /** The protocol marks the end of a stream. This adds the checks that the client doesn't wait for more after it. */
  endMarker?: boolean;
  /** Adds the checks that refused settings are stepped down and refusals sorted. A client from `httpModel` passes them. */
  refusals?: boolean;
  samples?: Samples;
}

/** Bodies of a 200 that only some providers send, in the provider's own words. Each one adds a check. */
export interface Samples {
  /** The model failed while it was writing. */
  failure?: object;
  /** The model refused, and the provider names the rule. */
  refusal?: object;
  /** The model thought "Hmm." for 4 tokens, and then wrote "Yes." in 3. */
  reasoning?: object;
  /** The prompt had 11 tokens, of which 5 were written to the prompt cache. */
  cacheWrite?: object;
}

/** How the server deals with one request. `good` is what `respond` would send. */
export type Scene = (
  response: ServerResponse,
  good: (answer?: Partial<Answer>) => Promise<WireResponse>,
  request: ReceivedRequest,
) => unknown;

export interface Stage {
  model: Model;
  requests: (ReceivedRequest & { at: number })[];
  stop(): Promise<void>;
}

export const KEY = "sk-conformance-0123456789";
export const TEXT = "Mañana 😀, and then a good many more words, so that a stream has several pieces to send.";
export const USAGE = { inputTokens: 11, outputTokens: 7 };

export const answering =
  (answer?: Partial<Answer>): Scene =>
  async (response, good) => {
    const { contentType, body } = await good(answer);
    response.writeHead(200, { "content-type": contentType }).end(body);
  };

/** The body has the fields in which the providers say such things, so that each client finds its own. */
export const refusing =
  (status: number, message = "No.", delayMs?: number): Scene =>
  (response) => {
    const details = delayMs ? [{ retryDelay: `${delayMs / 1000}s` }] : undefined;
    response.writeHead(status, {
      "content-type": "application/json",
      ...(delayMs && { "retry-after": String(delayMs / 1000) }),
    });
    response.end(JSON.stringify({ message, error: { message, details } }));
  };

/** Runs `check` on a client of a loopback server that plays `scenes` in order, and then the last one again. */
export async function onStage(
  { create, respond }: Provider,
  scenes: Scene[],
  check: (stage: Stage) => Promise<void>,
  options: ClientOptions = {},
): Promise<void> {
  const requests: Stage["requests"] = [];
  const faults: unknown[] = [];
  const server = createServer(async (incoming, response) => {
    try {
      const request = {
        url: incoming.url ?? "",
        headers: incoming.headers,
        body: await text(incoming),
        at: performance.now(),
      };
      const scene = scenes[requests.push(request) - 1] ?? scenes.at(-1);
      await scene?.(
        response,
        async (answer = { text: TEXT }) => respond(request, { usage: USAGE, ...answer }),
        request,
      );
    } catch (error) {
      if (incoming.complete) faults.push(error);
      response.destroy();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const stop = () =>
    new Promise<void>((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  try {
    await check({
      model: create({ maxAttempts: 3, retryDelayMs: 1, ...options, baseUrl, apiKey: KEY }),
      requests,
      stop,
    });
  } catch (error) {
    // A fault in `respond` is the cause of whatever the client then did.
    throw faults[0] ?? error;
  } finally {
    await stop();
  }
}
