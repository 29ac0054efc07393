import assert from "node:assert/strict";
import type { Message } from "../../contract/message.js";
import type { Model } from "../../contract/model.js";
import type { Reply, StreamEvent } from "../../contract/reply.js";

export const PIXEL = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";

export const WITH_IMAGE: Message[] = [
  {
    role: "user",
    content: [
      { type: "text", text: "What is this?" },
      { type: "image", url: `data:image/png;base64,${PIXEL}` },
    ],
  },
];

const QUESTION = "What is the capital of France?";

export const warnedOf = ({ warnings = [] }: Reply) =>
  warnings.flatMap((warning) => ("setting" in warning ? warning.setting : []));

export const streamedText = (events: readonly StreamEvent[]) =>
  events.map((event) => (event.type === "text" ? event.text : "")).join("");

/** Reads a stream into `events`, and checks that it ends in one `finish` whose text is that of the pieces. */
export async function readAll(stream: AsyncIterable<StreamEvent>, events: StreamEvent[] = []): Promise<Reply> {
  for await (const event of stream) events.push(event);
  const last = events.at(-1);
  assert(last?.type === "finish", "A stream must end with a finish event.");
  assert.equal(events.filter(({ type }) => type === "finish").length, 1);
  assert.equal(streamedText(events), last.reply.text);
  return last.reply;
}

export function assertPlain({ raw: _raw, ...reply }: Reply) {
  assert.deepEqual(JSON.parse(JSON.stringify(reply)), reply, "A reply without raw must be plain JSON.");
}

/** What holds for any model, whatever it says. */
export const MODEL_CHECKS: Record<string, (model: Model) => Promise<void>> = {
  async "it states each capability"({ capabilities }) {
    assert.deepEqual(
      [capabilities?.schema, capabilities?.tools, capabilities?.images].map((value) => typeof value),
      ["boolean", "boolean", "boolean"],
    );
  },
  async "a reply is plain JSON with text and usage"(model) {
    const reply = await model.generate(QUESTION, { maxTokens: 64 });
    assertPlain(reply);
    assert(reply.text && reply.usage.inputTokens > 0 && reply.usage.outputTokens > 0);
  },
  async "a stream adds up to its reply"(model) {
    const reply = await readAll(model.stream(QUESTION, { maxTokens: 64 }));
    assertPlain(reply);
    assert(reply.text);
  },
  async "it works again after a stream is left early"(model) {
    for await (const _event of model.stream(QUESTION, { maxTokens: 64 })) break;
    assert((await model.generate(QUESTION, { maxTokens: 64 })).text);
  },
  async "an aborted call rejects with the reason"(model) {
    const signal = AbortSignal.abort(new Error("Stopped by the caller."));
    await assert.rejects(model.generate(QUESTION, { signal }), /Stopped by the caller/);
    await assert.rejects(readAll(model.stream(QUESTION, { signal })), /Stopped by the caller/);
  },
  async "what it lacks is an error for an image and a warning for tools"(model) {
    if (!model.capabilities?.images) await assert.rejects(model.generate(WITH_IMAGE), { code: "unsupported_content" });
    const tools = [{ name: "now", description: "The time.", parameters: { type: "object", properties: {} } }];
    const reply = await model.generate(QUESTION, { tools, maxTokens: 64 });
    assert.equal(warnedOf(reply).includes("tools"), !model.capabilities?.tools);
  },
};
