import assert from "node:assert/strict";
import { once } from "node:events";
import type { ServerResponse } from "node:http";
import { setImmediate, setTimeout as setTimer } from "node:timers/promises";
import { inspect } from "node:util";
import type { StreamEvent } from "../../contract/reply.js";
import { readAll, streamedText } from "./model-checks.js";
import { answering, KEY, onStage, type Provider, refusing, type Scene, type Stage, TEXT, USAGE } from "./stage.js";

const byteByByte: Scene = async (response, good) => {
  const { contentType, body } = await good();
  const bytes = Buffer.from(body);
  const framed = /event-stream|ndjson/.test(contentType)
    ? Buffer.from(bytes.toString().replace(/\r?\n/g, "\r\n"))
    : bytes;
  response.writeHead(200, { "content-type": contentType });
  for (const byte of framed) {
    response.write(Uint8Array.of(byte));
    await setImmediate();
  }
  response.end();
};

/** Sends most of a good answer, and then does `next`. */
const partly =
  (next: "end" | "destroy"): Scene =>
  async (response, good) => {
    const { contentType, body } = await good();
    const bytes = Buffer.from(body);
    const cut = Math.max(bytes.indexOf("several"), bytes.indexOf("pieces"), bytes.length >> 1);
    response.writeHead(200, { "content-type": contentType }).write(bytes.subarray(0, cut));
    setTimeout(() => response[next](), 50);
  };

const refusal = (status: number, message: string, code: string, attempts: number) => (provider: Provider) =>
  onStage(provider, [refusing(status, message)], async ({ model, requests }) => {
    await assert.rejects(model.generate("Hi"), { name: "ModelError", code, status });
    await assert.rejects(readAll(model.stream("Hi")), { name: "ModelError", code, status });
    assert.equal(requests.length, 2 * attempts);
  });

const brokenStream = (how: "end" | "destroy") => (provider: Provider) =>
  onStage(provider, [partly(how)], async ({ model }) => {
    const events: StreamEvent[] = [];
    await assert.rejects(readAll(model.stream("Hi"), events), { name: "ModelError" });
    assert(TEXT.startsWith(streamedText(events)), "No text may repeat.");
  });

/** That the client holds up when the server or the network doesn't. */
export const FAULT_CHECKS: Record<string, (provider: Provider) => Promise<void>> = {
  "a 503 is tried exactly maxAttempts times": refusal(503, "Down.", "server_error", 3),
  "a 401 is tried once": refusal(401, "Who?", "unauthorized", 1),
  "a 404 is tried once": refusal(404, "What?", "unknown_model", 1),
  "a prompt that is too long is tried once": refusal(400, "prompt is too long", "prompt_too_long", 1),
  "a stream that ends too soon throws, and repeats no text": brokenStream("end"),
  "a stream whose connection breaks throws, and repeats no text": brokenStream("destroy"),

  "a 429 is tried again after the server's delay": (provider) =>
    onStage(provider, [refusing(429, "Slow down.", 100), answering()], async ({ model, requests }) => {
      assert.equal((await model.generate("Hi")).text, TEXT);
      const [first = 0, second = 0] = requests.map(({ at }) => at);
      assert(second - first >= 98, "The second request came before the delay was over.");
    }),

  "CRLF frames read the same one byte at a time": (provider) =>
    onStage(provider, [byteByByte], async ({ model }) => assert.equal((await readAll(model.stream("Hi"))).text, TEXT)),

  "the key is in no error and nowhere on the model": (provider) =>
    onStage(provider, [refusing(401, `Bad key ${KEY}.`)], async ({ model, requests }) => {
      const errors = await Promise.all(
        [model.generate("Hi"), readAll(model.stream("Hi"))].map((call) => call.catch((error: unknown) => error)),
      );
      assert(inspect(requests[0]?.headers).includes(KEY), "The key must be sent in a header.");
      assert(errors.every((error) => error instanceof Error && error.message.includes("Bad key")));
      assert(!inspect([errors, model], { depth: 10, showHidden: true }).includes(KEY), "The key can be seen.");
    }),

  "an answer from another kind of server is a bad response": (provider) =>
    onStage(
      provider,
      [(response) => response.writeHead(200, { "content-type": "application/json" }).end('{"hello":1}')],
      ({ model }) => assert.rejects(model.generate("Hi"), { code: "bad_response" }),
    ),

  "a stopped server is unreachable": (provider) =>
    onStage(provider, [], async ({ model, stop }) => {
      await stop();
      await assert.rejects(model.generate("Hi"), { code: "unreachable" });
    }),

  "a silent server times out": (provider) =>
    onStage(provider, [], ({ model }) => assert.rejects(model.generate("Hi"), { code: "timeout" }), { timeoutMs: 30 }),

  "an abort closes the request"(provider) {
    const controller = new AbortController();
    let closed: Promise<unknown> | undefined;
    const hang: Scene = (response) => {
      closed = once(response, "close", { signal: AbortSignal.timeout(5000) });
      controller.abort(new Error("Stopped by the caller."));
    };
    return onStage(provider, [hang], async ({ model, requests }) => {
      await assert.rejects(model.generate("Hi", { signal: controller.signal }), /Stopped by the caller/);
      await closed;
      assert.equal(requests.length, 1);
    });
  },
};

/** Sends a whole stream and leaves the response open. Once the first piece has been read, the server does `next`. */
const unclosedStream = (next: (response: ServerResponse) => unknown) => (provider: Provider) => {
  let open: ServerResponse;
  let closed: Promise<unknown>;
  const scene: Scene = async (response, good) => {
    const { contentType, body } = await good();
    open = response;
    closed = once(response, "close");
    response.writeHead(200, { "content-type": contentType }).write(body);
  };

  async function check({ model, requests }: Stage) {
    const events: StreamEvent[] = [];
    for await (const event of model.stream("Hi")) {
      if (events.push(event) === 1) await next(open);
    }
    const last = events.at(-1);
    assert(last?.type === "finish", "The stream must end with its reply.");
    assert.equal(last.reply.text, TEXT);
    assert.equal(last.reply.usage.outputTokens, USAGE.outputTokens);
    assert.equal(requests.length, 1);
    assert(await Promise.race([closed, setTimer(3000, false, { ref: false })]), "The client must close the request.");
  }
  return onStage(provider, [scene], check, { timeoutMs: 3000 });
};

/** That a reply is complete at its protocol's end marker, whatever then becomes of the connection. */
export const END_MARKER_CHECKS: Record<string, (provider: Provider) => Promise<void>> = {
  "a whole stream ends although its connection stays open": unclosedStream(() => {}),
  "a whole stream is kept when its connection is reset while the reader is busy": unclosedStream(async (response) => {
    response.socket?.resetAndDestroy();
    await setTimer(50);
  }),
};
