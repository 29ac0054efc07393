import type { Model } from "@kit/models";
import {
  type ChatProtocol,
  type ClientOptions,
  httpModel,
  type MessagePart,
  partsOf,
  type ReplyDraft,
  ServerFailure,
} from "@kit/models/http";

interface Answer {
  output: string;
  calls?: { id: string; tool: string; json: string }[];
  cut_off: boolean;
  tokens: { read: number; written: number };
}

/** A stream sends pieces, and then the whole answer. */
interface StreamedEvent {
  piece?: string;
  answer?: Answer;
  error?: unknown;
}

/** A part of a message as the server takes it. Earlier reasoning is not sent back. */
function toItems(part: MessagePart): object[] {
  if (part.type === "text") return [{ text: part.text }];
  if (part.type === "tool-call") return [{ call: { id: part.id, tool: part.name, json: part.arguments } }];
  if (part.type === "tool-result") return [{ result: { id: part.callId, text: part.text, failed: part.isError } }];
  return [];
}

const readReply = ({ output, calls = [], cut_off, tokens }: Answer): ReplyDraft => ({
  content: [
    ...(output ? [{ type: "text", text: output } as const] : []),
    ...calls.map(({ id, tool, json }) => ({ type: "tool-call", id, name: tool, arguments: json }) as const),
  ],
  finishReason: cut_off ? "length" : calls.length > 0 ? "tool-calls" : "stop",
  usage: { inputTokens: tokens.read, outputTokens: tokens.written },
});

const PROTOCOL: ChatProtocol<Answer, StreamedEvent> = {
  provider: "acme",
  baseUrl: "https://api.acme.example",
  baseUrlVariable: "ACME_BASE_URL",
  keyVariables: ["ACME_API_KEY"],
  capabilities: { schema: true, tools: true, images: false },
  supports: ["temperature", "maxTokens"],

  buildRequest: ({ messages, schema, tools, toolChoice, temperature, maxTokens }, { id, stream }) => ({
    path: "/chat",
    body: {
      model: id,
      turns: messages.map((message) => ({ speaker: message.role, items: partsOf(message).flatMap(toItems) })),
      answer_schema: schema,
      tools: tools?.map(({ name, description, parameters }) => ({ name, about: description, takes: parameters })),
      use_tool: toolChoice,
      temperature,
      limit: maxTokens,
      stream,
    },
  }),

  readReply,

  async *readStream(events) {
    for await (const { piece, answer, error } of events) {
      if (error) throw new ServerFailure(error);
      if (piece) yield { type: "text", text: piece };
      if (answer) return readReply(answer);
    }
    return undefined;
  },
};

/** A chat model of Acme. It reads `ACME_API_KEY` and `ACME_BASE_URL`. */
export function acme(id: string, options?: ClientOptions): Model {
  return httpModel(id, PROTOCOL, options);
}
