import { readLogprobs, type WireLogprob } from "../chat-completions/chat-reply.js";
import { costOf, type WireCost } from "../chat-completions/chat-usage.js";
import type { AssistantPart } from "../contract/message.js";
import type { FinishReason } from "../contract/reply.js";
import type { StreamReading } from "../http/http-model.js";
import { ServerFailure } from "../http/server-failure.js";
import type { ReplyDraft } from "../http/to-reply.js";
import { DATA_NAME } from "./responses-request.js";

interface Content {
  text?: string;
  refusal?: string;
  logprobs?: WireLogprob[];
}

type Item =
  | { type: "message"; content: Content[]; phase?: string | null }
  | { type: "reasoning"; summary?: Content[]; content?: Content[] | null; encrypted_content?: string | null }
  | { type: "function_call"; call_id: string; name: string; arguments: string };

export interface WireResponse {
  output: Item[];
  status?: string;
  incomplete_details?: { reason?: string } | null;
  error?: unknown;
  usage?:
    | (WireCost & {
        input_tokens?: number;
        output_tokens?: number;
        input_tokens_details?: { cached_tokens?: number; cache_write_tokens?: number } | null;
        output_tokens_details?: { reasoning_tokens?: number } | null;
      })
    | null;
}

export interface ResponseEvent {
  type: string;
  delta?: string;
  summary_index?: number;
  item?: Item;
  response?: WireResponse;
}

const BETWEEN_SUMMARIES = "\n\n";
const UNFINISHED: Record<string, FinishReason> = { max_output_tokens: "length", content_filter: "filter" };

function readItem(item: Item): AssistantPart[] {
  if (item.type === "function_call")
    return [{ type: "tool-call", id: item.call_id, name: item.name, arguments: item.arguments }];
  if (item.type === "reasoning") {
    const shown = item.summary?.length ? item.summary : (item.content ?? []);
    // Without its content the item is only the id of something that the server did not keep.
    const providerData = item.encrypted_content ? { [DATA_NAME]: item } : undefined;
    return [{ type: "reasoning", text: shown.map(({ text }) => text).join(BETWEEN_SUMMARIES), providerData }];
  }
  if (item.type !== "message") return [];
  const text = item.content.map((piece) => piece.text ?? piece.refusal ?? "").join("");
  // The phase tells the model which of its earlier messages were remarks on the way to an answer.
  return [{ type: "text", text, providerData: item.phase ? { [DATA_NAME]: { phase: item.phase } } : undefined }];
}

export function readResponse(response: WireResponse, reportsCost?: boolean): ReplyDraft {
  const { output, status = "completed", incomplete_details, error, usage } = response;
  if (error || status === "failed") throw new ServerFailure(error ?? "The response failed.");
  const pieces = output.flatMap((item) => (item.type === "message" ? item.content : []));
  const logprobs = pieces.flatMap((piece) => piece.logprobs ?? []);
  const ending = status === "completed" ? "stop" : (UNFINISHED[incomplete_details?.reason ?? ""] ?? "other");
  return {
    content: output.flatMap(readItem),
    finishReason: pieces.some(({ refusal }) => refusal) ? "filter" : ending,
    logprobs: logprobs.length > 0 ? readLogprobs(logprobs) : undefined,
    usage: {
      inputTokens: usage?.input_tokens,
      outputTokens: usage?.output_tokens,
      cacheReadTokens: usage?.input_tokens_details?.cached_tokens,
      cacheWriteTokens: usage?.input_tokens_details?.cache_write_tokens,
      reasoningTokens: usage?.output_tokens_details?.reasoning_tokens,
      billedUsd: costOf(usage ?? {}, reportsCost),
    },
  };
}

/** The last event holds the whole response. Some servers leave its items out there, so they are gathered too. */
export async function* readResponseStream(events: AsyncIterable<ResponseEvent>, reportsCost?: boolean): StreamReading {
  const items: Item[] = [];
  for await (const event of events) {
    const { type, delta, item, response } = event;
    if (type === "error") throw new ServerFailure(event);
    if (delta && /^response\.(output_text|refusal)\.delta$/.test(type)) yield { type: "text", text: delta };
    else if (delta && /^response\.reasoning_(summary_)?text\.delta$/.test(type))
      yield { type: "reasoning", text: delta };
    else if (type === "response.reasoning_summary_part.added" && event.summary_index)
      yield { type: "reasoning", text: BETWEEN_SUMMARIES };
    else if (item && type === "response.output_item.done") items.push(item);
    else if (response && /^response\.(completed|incomplete|failed)$/.test(type))
      return readResponse({ ...response, output: response.output?.length ? response.output : items }, reportsCost);
  }
  return undefined;
}
