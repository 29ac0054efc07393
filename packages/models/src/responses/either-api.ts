// OpenAI has two APIs for chat, and some of its models take tools, or any request, only through the newer one.
import { InputError } from "@kit/core";
import type { Completion } from "../chat-completions/chat-reply.js";
import type { Dialect } from "../chat-completions/chat-request.js";
import { type Chunk, readChatStream } from "../chat-completions/chat-stream.js";
import { chatCompletions } from "../chat-completions/protocols.js";
import type { ChatProtocol, StreamReading } from "../http/http-model.js";
import type { Service } from "../http/service.js";
import { toJsonMode } from "../step-down/schema-steps.js";
import { inForm, type StepDown, type SteppedRequest, stepForAlike } from "../step-down/step.js";
import { type ResponseEvent, readResponse, readResponseStream, type WireResponse } from "./responses-reply.js";
import { responsesRequest } from "./responses-request.js";

export interface ApiOption {
  /**
   * Forces Chat Completions or the Responses API. By default a request goes to the first, and to the second when OpenAI or
   * Azure answers that the model needs it.
   */
  api?: "chat" | "responses";
}

/** The caller loses nothing by this step, so it has no warning. */
const toResponses: StepDown = (complaint, sent) => {
  if (!/v1\/responses|responses api/i.test(complaint)) return undefined;
  const forTools = sent.tools !== undefined && /tools/i.test(complaint);
  return stepForAlike(sent, ({ tools, reasoningEffort }) => forTools && [!tools, reasoningEffort], {
    name: "responses",
    take: (request) => (request.form?.api ? undefined : inForm(request, { api: "responses" })),
  });
};

/** Stops asking for something that the client added of its own accord. */
const withoutExtra =
  (name: string, words: RegExp): StepDown =>
  (complaint) =>
    words.test(complaint)
      ? { name, take: (request) => (request.form?.[name] ? undefined : inForm(request, { [name]: true })) }
      : undefined;

const EXTRAS = [
  // Only a verified organisation may have summaries.
  withoutExtra("noSummary", /reasoning.summar/i),
  withoutExtra("noReasoningItems", /encrypted.content.*not supported/i),
];

/** Reads a stream of either API. Only the events of the Responses API have a type. */
async function* readEitherStream(events: AsyncIterable<Chunk | ResponseEvent>, reportsCost?: boolean): StreamReading {
  const source = events[Symbol.asyncIterator]();
  const first = await source.next();
  if (first.done) return undefined;
  let unread: typeof first | undefined = first;
  const again: AsyncIterableIterator<Chunk | ResponseEvent> = {
    [Symbol.asyncIterator]: () => again,
    next() {
      const next = unread ? Promise.resolve(unread) : source.next();
      unread = undefined;
      return next;
    },
    return: source.return?.bind(source),
  };
  return yield* "type" in first.value && /^(response\.|error$)/.test(first.value.type)
    ? readResponseStream(again as AsyncIterable<ResponseEvent>, reportsCost)
    : readChatStream(again as AsyncIterable<Chunk>, reportsCost);
}

/** The API that `api` names. Without it, Chat Completions until the server asks for the Responses API. */
export function eitherApi(service: Service, dialect: Dialect, api: ApiOption["api"]): ChatProtocol {
  if (api !== undefined && api !== "chat" && api !== "responses")
    throw new InputError("invalid_option", `api must be "chat" or "responses", not "${api}".`);
  const chat = chatCompletions(service, dialect);
  if (api === "chat") return chat;
  const { reportsCost } = dialect;
  const protocol: ChatProtocol<Completion | WireResponse, Chunk | ResponseEvent> = {
    ...chat,
    stepDowns: api ? [...EXTRAS, toJsonMode] : [toResponses, ...EXTRAS, ...(chat.stepDowns ?? [])],
    buildRequest: (request: SteppedRequest, context) =>
      (api ?? request.form?.api) ? responsesRequest(request, context) : chat.buildRequest(request, context),
    readReply: (body) => ("output" in body ? readResponse(body, reportsCost) : chat.readReply(body)),
    readStream: (events) => readEitherStream(events, reportsCost),
  };
  return protocol;
}
