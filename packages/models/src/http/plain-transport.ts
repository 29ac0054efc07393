import { serverSentEvents } from "./frames.js";
import { ServerFailure } from "./server-failure.js";
import type { Access, HttpRequest, Service, Transport } from "./service.js";
import { readAhead } from "./stream-ending.js";

const bearer: NonNullable<Service["authorize"]> = ({ apiKey }): Record<string, string> =>
  apiKey ? { authorization: `Bearer ${apiKey}` } : {};

function parsedIfJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** HTTP through undici's `request`, which takes a fraction of the CPU of `fetch` and follows no redirect with a key. */
export async function plainTransport(service: Service, { baseUrl, apiKey, headers }: Access): Promise<Transport> {
  const { getGlobalDispatcher } = await import("undici");
  const { authorize = bearer, frames = serverSentEvents } = service;
  const { origin, pathname, search } = new URL(baseUrl);
  const root = pathname.replace(/\/+$/, "");

  async function post({ path: tail, body: fields }: HttpRequest, signal?: AbortSignal) {
    // Azure wants its version in the query.
    const path = `${root}${tail}${tail.includes("?") ? search.replace("?", "&") : search}`;
    const [url, body] = [`${origin}${path}`, JSON.stringify(fields)];
    const response = await getGlobalDispatcher().request({
      origin,
      path,
      method: "POST",
      headers: { "content-type": "application/json", ...(await authorize({ url, body, apiKey })), ...headers },
      body,
      signal,
      // The client's own time-out decides.
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    if (response.statusCode < 300) return response.body;
    throw new ServerFailure(parsedIfJson(await response.body.text()), response.statusCode, response.headers);
  }

  return {
    send: async (httpRequest, signal) => (await post(httpRequest, signal)).json(),
    stream: async (httpRequest, signal) => frames(readAhead(await post(httpRequest, signal))),
  };
}
