import type { StreamReading } from "../http/http-model.js";
import { ServerFailure } from "../http/server-failure.js";
import {
  type Completion,
  readChatReply,
  textsOf,
  throwIfFailed,
  type WireCall,
  type WireChoice,
  type WireMessage,
} from "./chat-reply.js";

export interface Chunk extends Omit<Completion, "choices"> {
  choices?: (Omit<WireChoice, "message"> & { delta?: WireMessage })[];
  x_groq?: Omit<Completion, "choices">;
}

function isJson(text = ""): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * The call that a piece goes on with, if any. Some servers send every call at index 0 and without an id, and others give
 * each piece of one call a new id. So where the id is of no help, a name tells that another call has begun.
 */
function callContinuedBy(piece: WireCall, calls: readonly WireCall[]): WireCall | undefined {
  const known = piece.id && calls.findLast(({ id }) => id === piece.id);
  if (known) return known;
  const open = calls.findLast((call) => (call.index ?? 0) === (piece.index ?? 0));
  const { name, arguments: input } = piece.function ?? {};
  if (!name || !open?.function?.name) return open;
  // A server may also repeat the name with each piece of the arguments.
  return name === open.function.name && input && !isJson(open.function.arguments) ? open : undefined;
}

function addCall(calls: WireCall[], piece: WireCall) {
  const { name, arguments: input } = piece.function ?? {};
  const open = callContinuedBy(piece, calls);
  if (!open?.function) calls.push({ ...piece, function: { name, arguments: input ?? "" } });
  else open.function = { name: open.function.name || name, arguments: `${open.function.arguments}${input ?? ""}` };
}

function addDelta(message: WireMessage, delta: WireMessage, { text, reasoning }: ReturnType<typeof textsOf>) {
  const textField = delta.refusal ? "refusal" : "content";
  const reasoningField = delta.reasoning_content ? "reasoning_content" : "reasoning";
  if (text) message[textField] = `${message[textField] ?? ""}${text}`;
  if (reasoning) message[reasoningField] = `${message[reasoningField] ?? ""}${reasoning}`;
  for (const detail of delta.reasoning_details ?? []) {
    message.reasoning_details ??= [];
    message.reasoning_details.push(detail);
  }
  for (const piece of delta.tool_calls ?? []) {
    message.tool_calls ??= [];
    addCall(message.tool_calls, piece);
  }
}

/** Streams the first choice, and gathers them all. */
export async function* readChatStream(chunks: AsyncIterable<Chunk>, reportsCost?: boolean): StreamReading {
  const choices = new Map<number, WireChoice>();
  let usage: Completion["usage"];
  for await (const chunk of chunks) {
    const error = chunk.error ?? chunk.x_groq?.error;
    if (error) throw new ServerFailure(error);
    usage = chunk.usage ?? chunk.x_groq?.usage ?? usage;
    for (const piece of chunk.choices ?? []) {
      throwIfFailed(piece);
      const { index = 0, delta = {}, finish_reason, logprobs } = piece;
      const texts = textsOf(delta);
      const choice = choices.get(index) ?? { index, message: {} };
      choices.set(index, choice);
      addDelta(choice.message, delta, texts);
      choice.finish_reason ||= finish_reason;
      if (logprobs?.content) {
        choice.logprobs ??= { content: [] };
        choice.logprobs.content?.push(...logprobs.content);
      }
      if (index > 0) continue;
      const { reasoning, text } = texts;
      if (reasoning) yield { type: "reasoning", text: reasoning };
      if (text) yield { type: "text", text };
    }
  }
  const all = [...choices].sort(([a], [b]) => a - b).map(([, choice]) => choice);
  return all.length > 0 && all.every((choice) => choice.finish_reason)
    ? readChatReply({ choices: all, usage }, reportsCost)
    : undefined;
}
