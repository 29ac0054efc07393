import { serverSentEvents } from "./frames.js";
import { isEncoded } from "./request-draft.js";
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

/** A body that is not JSON as bytes, with the content type that goes with it. */
async function encode(body: Uint8Array | URLSearchParams | FormData): Promise<{ bytes: Buffer; type?: string }> {
  if (body instanceof Uint8Array)
    return { bytes: Buffer.from(body), type: body.length > 0 ? "application/octet-stream" : undefined };
  const form = new Response(body);
  return { bytes: Buffer.from(await form.arrayBuffer()), type: form.headers.get("content-type") ?? undefined };
}

const inLowerCase = (headers: Record<string, string>) =>
  Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));

/** HTTP through undici's `request`, which takes a fraction of the CPU of `fetch` and follows no redirect with a key. */
export async function plainTransport(service: Service, { baseUrl, apiKey, headers }: Access): Promise<Transport> {
  const { getGlobalDispatcher } = await import("undici");
  const { authorize = bearer, frames = serverSentEvents } = service;
  const { origin, pathname, search } = new URL(baseUrl);
  const root = pathname.replace(/\/+$/, "");

  async function exchange(request: HttpRequest, signal?: AbortSignal) {
    const { path: tail, method = "POST" } = request;
    // Azure wants its version in the query.
    const path = `${root}${tail}${tail.includes("?") ? search.replace("?", "&") : search}`;
    const { bytes, type } = isEncoded(request.body)
      ? await encode(request.body)
      : { bytes: undefined, type: "application/json" };
    const body = bytes?.toString() ?? JSON.stringify(request.body);
    const response = await getGlobalDispatcher().request({
      origin,
      path,
      method,
      headers: {
        ...(type && { "content-type": type }),
        ...(request.headers && inLowerCase(request.headers)),
        ...(await authorize({ url: `${origin}${path}`, body, apiKey, method, bytes })),
        ...headers,
      },
      body: bytes ?? body,
      signal,
      // The client's own time-out decides.
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    if (response.statusCode < 300) return response.body;
    throw new ServerFailure(parsedIfJson(await response.body.text()), response.statusCode, response.headers);
  }

  return {
    async send(request, signal) {
      const answer = await exchange(request, signal);
      if (request.responseType === "bytes") return new Uint8Array(await answer.arrayBuffer());
      return request.responseType === "text" ? answer.text() : answer.json();
    },
    stream: async (request, signal) => frames(readAhead(await exchange(request, signal))),
  };
}
