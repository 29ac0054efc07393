import type { StreamReading } from "../http/http-model.js";
import { ServerFailure } from "../http/server-failure.js";
import { type Completion, readChatReply, type WireCall, type WireChoice, type WireMessage } from "./chat-reply.js";

export interface Chunk extends Omit<Completion, "choices"> {
  choices?: (Omit<WireChoice, "message"> & { delta?: WireMessage })[];
  x_groq?: Omit<Completion, "choices">;
}

function addCall(calls: WireCall[], piece: WireCall) {
  const { name, arguments: input = "" } = piece.function ?? {};
  const open = calls.findLast((call) => (piece.id ? call.id === piece.id : (call.index ?? 0) === (piece.index ?? 0)));
  // Some servers send every call at index 0 and without an id. Then only a name tells that another has begun.
  if (!open?.function || (!piece.id && name && open.function.name))
    calls.push({ ...piece, function: { name, arguments: input ?? "" } });
  else open.function = { name: open.function.name || name, arguments: `${open.function.arguments}${input ?? ""}` };
}

function addDelta(message: WireMessage, delta: WireMessage) {
  for (const field of ["content", "refusal", "reasoning", "reasoning_content"] as const) {
    if (delta[field]) message[field] = (message[field] ?? "") + delta[field];
  }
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
export async function* readChatStream(chunks: AsyncIterable<Chunk>): StreamReading {
  const choices = new Map<number, WireChoice>();
  let usage: Completion["usage"];
  for await (const chunk of chunks) {
    const error = chunk.error ?? chunk.x_groq?.error;
    if (error) throw new ServerFailure(error);
    usage = chunk.usage ?? chunk.x_groq?.usage ?? usage;
    for (const { index = 0, delta = {}, finish_reason, logprobs } of chunk.choices ?? []) {
      const choice = choices.get(index) ?? { index, message: {} };
      choices.set(index, choice);
      addDelta(choice.message, delta);
      choice.finish_reason ||= finish_reason;
      if (logprobs?.content) {
        choice.logprobs ??= { content: [] };
        choice.logprobs.content?.push(...logprobs.content);
      }
      if (index > 0) continue;
      const [reasoning, text] = [delta.reasoning_content || delta.reasoning, delta.content || delta.refusal];
      if (reasoning) yield { type: "reasoning", text: reasoning };
      if (text) yield { type: "text", text };
    }
  }
  const all = [...choices].sort(([a], [b]) => a - b).map(([, choice]) => choice);
  return all.length > 0 && all.every((choice) => choice.finish_reason)
    ? readChatReply({ choices: all, usage })
    : undefined;
}
