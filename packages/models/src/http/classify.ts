import { isRecord, toText } from "@kit/core/internal";
import type { ModelErrorCode } from "../contract/model-error.js";
import type { Failure } from "./service.js";

const BY_REASON = new Map<unknown, ModelErrorCode>([
  ["insufficient_quota", "quota_exceeded"],
  ["billing_error", "quota_exceeded"],
  ["context_length_exceeded", "prompt_too_long"],
  ["exceed_context_size_error", "prompt_too_long"],
  ["model_not_found", "unknown_model"],
]);

const BY_STATUS: Record<number, ModelErrorCode> = {
  401: "unauthorized",
  402: "quota_exceeded",
  403: "unauthorized",
  404: "unknown_model",
  408: "server_error",
  409: "server_error",
  413: "prompt_too_long",
  429: "rate_limited",
  // Groq has no capacity.
  498: "server_error",
  501: "bad_request",
};

/** Most providers have no code for a prompt that is too long, only words. */
const TOO_LONG = [
  /(prompt|input) (is )?too long|maximum context length|exceeds? (the )?(\w+ )?context/i,
  /input token count.*exceeds|too many (input )?tokens/i,
  // LM Studio
  /greater than the context length|context length of only/i,
  // Text Generation Inference
  /`inputs` (tokens \+ `max_new_tokens` must be|must have less than)/i,
];
/** OpenAI's 429 for one request that is larger than the limit for a whole minute. Waiting doesn't help it. */
const TOO_LARGE = /request too large/i;
/** Anthropic says this with a 400. */
const NO_CREDIT = /credit balance is too low/i;
const FILTER_CODES: readonly unknown[] = ["content_filter", "content_policy_violation", "invalid_prompt", "bio_policy"];
/** A gateway or an SDK may pass on a filter's words without its code. */
const FILTERED = /content (management )?(filter|policy)/i;

/** The object that describes the error, wherever the provider put it. */
export function detailsOf(body: unknown): Record<string, unknown> {
  if (Array.isArray(body)) return detailsOf(body[0]);
  if (!isRecord(body)) return { message: body };
  return body.error ? detailsOf(body.error) : body;
}

export function complaintOf({ body }: Failure): string {
  const { message, Message, detail, metadata } = detailsOf(body);
  const complaint = toText(message ?? Message ?? detail ?? body ?? "");
  // OpenRouter's own message says only that the provider behind it failed.
  return isRecord(metadata) && metadata.raw ? `${complaint}: ${toText(metadata.raw)}` : complaint;
}

/** Undefined unless a content filter refused the prompt. Azure also says which of its categories did. */
export function filterCategoriesOf(failure: Failure): string[] | undefined {
  const { code, innererror } = detailsOf(failure.body);
  const saysSo = failure.status === 400 && FILTERED.test(complaintOf(failure));
  if (!saysSo && !FILTER_CODES.includes(code)) return undefined;
  const verdicts = isRecord(innererror) && (innererror.content_filter_result ?? innererror.content_filter_results);
  if (!isRecord(verdicts)) return [];
  return Object.entries(verdicts).flatMap(([name, verdict]) => (isRecord(verdict) && verdict.filtered ? name : []));
}

export function codeOf(failure: Failure): ModelErrorCode {
  const { code, type } = detailsOf(failure.body);
  const named = BY_REASON.get(code) ?? BY_REASON.get(type);
  if (named) return named;
  if (FILTER_CODES.includes(code)) return "bad_request";
  const complaint = complaintOf(failure);
  if (NO_CREDIT.test(complaint)) return "quota_exceeded";
  if (TOO_LARGE.test(complaint)) return "prompt_too_long";
  const status = failure.status ?? (typeof code === "number" && code >= 400 && code < 600 ? code : undefined);
  const known = status === undefined ? undefined : BY_STATUS[status];
  if (known) return known;
  if (TOO_LONG.some((words) => words.test(complaint))) return "prompt_too_long";
  if (status !== undefined) return status >= 500 ? "server_error" : "bad_request";
  if (type === "rate_limit_error" || code === "rate_limit_exceeded") return "rate_limited";
  return type === "invalid_request_error" || /^invalid_|^image_/.test(String(code)) ? "bad_request" : "server_error";
}

export function delayOf({ header }: Failure): number | undefined {
  const after = header("retry-after") ?? "";
  const delays = [
    Number.parseFloat(header("retry-after-ms") ?? ""),
    after ? Number(after) * 1000 : Number.NaN,
    Date.parse(after) - Date.now(),
  ];
  return delays.find((delay) => delay >= 0);
}
