import { ReadableStream } from "node:stream/web";
import type { Dispatcher } from "undici";
import { readAhead } from "./stream-ending.js";

const DONE_LINE = /[\r\n]data: ?\[DONE\][\r\n]/;
const DONE_LINE_LENGTH = "\ndata: [DONE]\n".length;

/** The bytes up to `[DONE]`. The SDKs hide that event and read on, for as long as the server leaves the response open. */
async function* untilDone(bytes: AsyncIterable<Buffer>): AsyncIterable<Uint8Array> {
  let recent = "\n";
  for await (const chunk of readAhead(bytes)) {
    yield chunk;
    recent = recent.slice(-DONE_LINE_LENGTH) + chunk.toString("latin1");
    if (DONE_LINE.test(recent)) return;
  }
}

/** A response that makes a web stream of its body only for a reader who asks for one. */
function responseOf({ statusCode, headers, body }: Dispatcher.ResponseData): Response {
  let stream: ReadableStream | undefined;
  const response = new Response(null, { status: statusCode, headers: headers as Record<string, string> });
  return Object.defineProperties(response, {
    text: { value: () => body.text() },
    json: { value: () => body.json() },
    body: { get: () => (stream ??= ReadableStream.from(untilDone(body))) },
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
