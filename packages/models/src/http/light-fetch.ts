import { Readable } from "node:stream";
import type { Dispatcher } from "undici";

/** A response that makes a web stream of its body only for a reader who asks for one. */
function responseOf({ statusCode, headers, body }: Dispatcher.ResponseData): Response {
  let stream: ReadableStream | undefined;
  const response = new Response(null, { status: statusCode, headers: headers as Record<string, string> });
  return Object.defineProperties(response, {
    text: { value: () => body.text() },
    json: { value: () => body.json() },
    body: { get: () => (stream ??= Readable.toWeb(body) as ReadableStream) },
  });
}

/**
 * As much of `fetch` as an SDK needs to post JSON. Node's own spends most of a call's CPU on web streams, follows
 * redirects with the key, and gives up on a slow model after five minutes.
 */
export async function lightFetch(): Promise<typeof fetch> {
  const { request } = await import("undici");
  return async (url, { method = "GET", headers, body, signal } = {}) =>
    responseOf(
      await request(url as string, {
        method,
        headers: headers as Record<string, string>,
        body: body as string,
        signal,
        headersTimeout: 0,
        bodyTimeout: 0,
      }),
    );
}
