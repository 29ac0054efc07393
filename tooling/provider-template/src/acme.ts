import { type Model, textOf } from "@kit/models";
import { type ChatProtocol, type ClientOptions, httpModel, type ReplyDraft, ServerFailure } from "@kit/models/http";

interface Answer {
  output: string;
  cut_off: boolean;
  tokens: { read: number; written: number };
}

/** A stream sends pieces, and then the whole answer. */
interface StreamedEvent {
  piece?: string;
  answer?: Answer;
  error?: unknown;
}

const readReply = ({ output, cut_off, tokens }: Answer): ReplyDraft => ({
  content: output,
  finishReason: cut_off ? "length" : "stop",
  usage: { inputTokens: tokens.read, outputTokens: tokens.written },
});

const PROTOCOL: ChatProtocol<Answer, StreamedEvent> = {
  provider: "acme",
  baseUrl: "https://api.acme.example",
  baseUrlVariable: "ACME_BASE_URL",
  keyVariables: ["ACME_API_KEY"],
  capabilities: { schema: false, tools: false, images: false },
  supports: ["temperature", "maxTokens"],

  buildRequest: ({ messages, temperature, maxTokens }, { id, stream }) => ({
    path: "/chat",
    body: {
      model: id,
      turns: messages.map((message) => ({ speaker: message.role, text: textOf(message) })),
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
