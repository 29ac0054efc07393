import { type ReplyDraft, ServerFailure, type StreamReading } from "@kit/models/http";

interface Logprob {
  token: string;
  logprob: number;
  top_logprobs?: Logprob[];
}

export interface ChatResponse {
  message: {
    content: string;
    thinking?: string;
    tool_calls?: { id?: string; function: { name: string; arguments: object } }[];
  };
  done?: boolean;
  done_reason?: string;
  prompt_eval_count?: number;
  eval_count?: number;
  logprobs?: Logprob[];
  error?: string;
}

const readToken = ({ token, logprob }: Logprob) => ({ token, logprob });

export function readChatReply({ message, done_reason = "stop", logprobs, ...counts }: ChatResponse): ReplyDraft {
  return {
    content: [
      { type: "reasoning", text: message.thinking ?? "" },
      { type: "text", text: message.content },
      ...(message.tool_calls ?? []).map(({ id, function: call }) => ({
        type: "tool-call" as const,
        id,
        name: call.name,
        arguments: JSON.stringify(call.arguments ?? {}),
      })),
    ],
    finishReason: done_reason === "stop" || done_reason === "length" ? done_reason : "other",
    logprobs: logprobs?.map((token) => ({
      ...readToken(token),
      ...(token.top_logprobs && { alternatives: token.top_logprobs.map(readToken) }),
    })),
    usage: { inputTokens: counts.prompt_eval_count, outputTokens: counts.eval_count },
  };
}

export async function* readChatStream(lines: AsyncIterable<ChatResponse>): StreamReading {
  const message: Required<ChatResponse["message"]> = { content: "", thinking: "", tool_calls: [] };
  const logprobs: Logprob[] = [];
  let last: ChatResponse | undefined;
  for await (last of lines) {
    if (last.error) throw new ServerFailure(last.error);
    const { content = "", thinking = "", tool_calls = [] } = last.message ?? {};
    message.content += content;
    message.thinking += thinking;
    message.tool_calls.push(...tool_calls);
    logprobs.push(...(last.logprobs ?? []));
    if (thinking) yield { type: "reasoning", text: thinking };
    if (content) yield { type: "text", text: content };
    if (last.done) break;
  }
  return last?.done
    ? readChatReply({ ...last, message, logprobs: logprobs.length > 0 ? logprobs : undefined })
    : undefined;
}
