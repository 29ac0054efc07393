import { serverSentEvents } from "./frames.js";
import { ServerFailure } from "./server-failure.js";
import type { Access, HttpRequest, Service, Transport } from "./service.js";

const bearer: NonNullable<Service["authorize"]> = ({ apiKey }): Record<string, string> =>
  apiKey ? { authorization: `Bearer ${apiKey}` } : {};

function parsedIfJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** HTTP through `undici.request`, which takes a fraction of the CPU of `fetch` and follows no redirect with a key. */
export async function plainTransport(service: Service, { baseUrl, apiKey, headers }: Access): Promise<Transport> {
  const { request } = await import("undici");
  const { authorize = bearer, frames = serverSentEvents } = service;
  // Azure wants its version in the query.
  const [, root, query] = /^([^?]*?)\/*(\?.*)?$/.exec(baseUrl) as (string | undefined)[];

  async function post({ path, body: fields }: HttpRequest, signal?: AbortSignal) {
    const url = `${root}${path}${query?.replace("?", path.includes("?") ? "&" : "?") ?? ""}`;
    const body = JSON.stringify(fields);
    const response = await request(url, {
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
    stream: async (httpRequest, signal) => frames(await post(httpRequest, signal)),
  };
}
