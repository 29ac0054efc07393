import type { FinishReason } from "@kit/models";
import { type ReplyDraft, ServerFailure, type StreamReading } from "@kit/models/http";

interface Content {
  text?: string;
  thinking?: string;
}

interface Call {
  id?: string;
  function: { name: string; arguments?: string };
}

interface Counts {
  input_tokens?: number;
  output_tokens?: number;
}

interface Logprob {
  text?: string;
  logprobs?: number[];
}

interface Ending {
  finish_reason?: string;
  error?: string;
  usage?: { billed_units?: Counts; tokens?: Counts };
}

export interface ChatResponse extends Ending {
  message: { content?: Content[]; tool_plan?: string; tool_calls?: Call[] };
  logprobs?: Logprob[];
}

export interface ChatEvent {
  type: string;
  index?: number;
  delta?: Ending & { message?: { content?: Content; tool_plan?: string; tool_calls?: Call } };
  logprobs?: Logprob;
}

const FINISH_REASONS: Record<string, FinishReason> = {
  COMPLETE: "stop",
  STOP_SEQUENCE: "stop",
  MAX_TOKENS: "length",
  TOOL_CALL: "tool-calls",
};

export function readChatReply({ message, finish_reason = "", error, usage, logprobs }: ChatResponse): ReplyDraft {
  if (finish_reason === "ERROR" || finish_reason === "TIMEOUT")
    throw new ServerFailure(error ?? `The reply ended with ${finish_reason}`);
  const counts = usage?.billed_units ?? usage?.tokens;
  return {
    content: [
      { type: "reasoning", text: message.tool_plan ?? "" },
      ...(message.content ?? []).map(({ text = "", thinking }) =>
        thinking ? ({ type: "reasoning", text: thinking } as const) : ({ type: "text", text } as const),
      ),
      ...(message.tool_calls ?? []).map(({ id, function: call }) => ({
        type: "tool-call" as const,
        id,
        name: call.name,
        arguments: call.arguments ?? "",
      })),
    ],
    finishReason: FINISH_REASONS[finish_reason] ?? "other",
    // An item may span several tokens.
    logprobs: logprobs?.map((item) => ({
      token: item.text ?? "",
      logprob: (item.logprobs ?? []).reduce((sum, each) => sum + each, 0),
    })),
    usage: { inputTokens: counts?.input_tokens, outputTokens: counts?.output_tokens },
  };
}

export async function* readChatStream(events: AsyncIterable<ChatEvent>): StreamReading {
  const whole = { text: "", thinking: "" };
  const calls: Call[] = [];
  const logprobs: Logprob[] = [];
  let ending: Ending | undefined;
  for await (const { type, delta, logprobs: item } of events) {
    const { content, tool_plan, tool_calls: call } = delta?.message ?? {};
    const open = calls.at(-1)?.function;
    if (type === "message-end") ending = delta;
    else if (type === "tool-call-start" && call) calls.push(call);
    else if (type === "tool-call-delta" && open)
      open.arguments = (open.arguments ?? "") + (call?.function.arguments ?? "");
    if (item) logprobs.push(item);

    const [text = "", thinking = ""] = [content?.text, content?.thinking ?? tool_plan];
    whole.text += text;
    whole.thinking += thinking;
    if (thinking) yield { type: "reasoning", text: thinking };
    if (text) yield { type: "text", text };
    if (type === "message-end") break;
  }
  const message = { content: [{ thinking: whole.thinking }, { text: whole.text }], tool_calls: calls };
  return ending && readChatReply({ ...ending, message, logprobs: logprobs.length > 0 ? logprobs : undefined });
}
