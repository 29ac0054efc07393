import type { FinishReason } from "../contract/reply.js";
import { withoutUndefined } from "../contract/without-undefined.js";
import type { StreamReading } from "../http/http-model.js";
import { ServerFailure } from "../http/server-failure.js";
import { ifSoon } from "../http/stream-ending.js";
import type { ChoiceDraft, ReplyDraft } from "../http/to-reply.js";

interface Part {
  text?: string;
  thought?: boolean;
  thoughtSignature?: string;
  functionCall?: { id?: string; name: string; args?: object };
}

interface Token {
  token: string;
  logProbability?: number;
}

interface Candidate {
  index?: number;
  content?: { parts?: Part[] };
  finishReason?: string;
  logprobsResult?: { chosenCandidates?: Token[]; topCandidates?: { candidates?: Token[] }[] };
}

export interface GeminiResponse {
  candidates?: Candidate[];
  promptFeedback?: { blockReason?: string };
  usageMetadata?: {
    promptTokenCount?: number;
    candidatesTokenCount?: number;
    thoughtsTokenCount?: number;
    cachedContentTokenCount?: number;
  };
  error?: unknown;
}

function finishReasonOf(reason = "STOP"): FinishReason {
  if (reason === "STOP") return "stop";
  if (reason === "MAX_TOKENS") return "length";
  return /SAFETY|RECITATION|BLOCKLIST|PROHIBITED_CONTENT|SPII/.test(reason) ? "filter" : "other";
}

function readPart({ text = "", thought, thoughtSignature, functionCall: call }: Part) {
  const providerData =
    thoughtSignature || call?.id ? { google: withoutUndefined({ thoughtSignature, id: call?.id }) } : undefined;
  if (!call) return { type: thought ? "reasoning" : "text", text, providerData } as const;
  return {
    type: "tool-call",
    id: call.id,
    name: call.name,
    arguments: JSON.stringify(call.args ?? {}),
    providerData,
  } as const;
}

// A zero is left off the wire.
const readToken = ({ token, logProbability = 0 }: Token) => ({ token, logprob: logProbability });

const readCandidate = ({ content, finishReason, logprobsResult }: Candidate): ChoiceDraft => ({
  content: (content?.parts ?? []).map(readPart),
  finishReason: finishReasonOf(finishReason),
  logprobs: logprobsResult?.chosenCandidates?.map((token, place) =>
    withoutUndefined({
      ...readToken(token),
      alternatives: logprobsResult.topCandidates?.[place]?.candidates?.map(readToken),
    }),
  ),
});

export function readGeminiReply({
  candidates = [],
  promptFeedback,
  usageMetadata: counts,
}: GeminiResponse): ReplyDraft {
  const [first, ...others] = candidates.map(readCandidate);
  if (!first && !promptFeedback?.blockReason) throw new TypeError("The answer has no candidates.");
  return {
    ...(first ?? { content: "", finishReason: "filter" }),
    refusalCategory: first?.finishReason === "filter" ? candidates[0]?.finishReason : promptFeedback?.blockReason,
    others,
    usage: counts && {
      inputTokens: counts.promptTokenCount,
      outputTokens: (counts.candidatesTokenCount ?? 0) + (counts.thoughtsTokenCount ?? 0),
      reasoningTokens: counts.thoughtsTokenCount,
      cacheReadTokens: counts.cachedContentTokenCount,
    },
  };
}

function addPart(parts: Part[], part: Part) {
  const last = parts.at(-1);
  const continues =
    last?.text !== undefined && part.text !== undefined && !last.thoughtSignature && !last.thought === !part.thought;
  if (continues) parts[parts.length - 1] = { ...part, text: `${last.text}${part.text}` };
  else parts.push(part);
}

function addCandidate(whole: Candidate = {}, { content, finishReason, logprobsResult: more }: Candidate): Candidate {
  const parts = whole.content?.parts ?? [];
  for (const part of content?.parts ?? []) addPart(parts, part);
  const logprobsResult = whole.logprobsResult ?? (more && { chosenCandidates: [], topCandidates: [] });
  for (const token of more?.chosenCandidates ?? []) logprobsResult?.chosenCandidates?.push(token);
  for (const tokens of more?.topCandidates ?? []) logprobsResult?.topCandidates?.push(tokens);
  return { content: { parts }, finishReason: finishReason ?? whole.finishReason, logprobsResult };
}

/** Gemini has no end marker. Once the reply `isWhole`, only events that come at once are read, such as its usage. */
async function* untilQuiet<T>(events: AsyncIterable<T>, isWhole: () => boolean): AsyncIterable<T> {
  const iterator = events[Symbol.asyncIterator]();
  for (;;) {
    const next = await (isWhole() ? ifSoon(iterator.next()) : iterator.next());
    if (!next || next.done) return;
    yield next.value;
  }
}

export async function* readGeminiStream(events: AsyncIterable<GeminiResponse>): StreamReading {
  const whole: GeminiResponse = {};
  const candidates: Candidate[] = [];
  const isWhole = () =>
    candidates.length > 0
      ? candidates.every(({ finishReason }) => finishReason)
      : Boolean(whole.promptFeedback?.blockReason);
  for await (const event of untilQuiet(events, isWhole)) {
    if (event.error) throw new ServerFailure(event.error);
    whole.usageMetadata = event.usageMetadata ?? whole.usageMetadata;
    whole.promptFeedback ??= event.promptFeedback;
    for (const { index = 0, ...candidate } of event.candidates ?? []) {
      candidates[index] = addCandidate(candidates[index], candidate);
      for (const { text, thought } of index === 0 ? (candidate.content?.parts ?? []) : []) {
        if (text) yield { type: thought ? "reasoning" : "text", text };
      }
    }
  }
  return isWhole() ? readGeminiReply({ ...whole, candidates }) : undefined;
}
