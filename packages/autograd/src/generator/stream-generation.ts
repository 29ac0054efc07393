import { bufferEvents } from "@kit/core/internal";
import { parsePartialJson } from "@kit/dataclass";
import type { Generation } from "./generation.js";
import type { ReplyFormat } from "./reply-format.js";

/** Pieces of the reply's text, then its result. `partial` is the value so far, not yet checked against the schema. */
export type GeneratorEvent<O> =
  { type: "text"; text: string; readonly partial: unknown } | { type: "finish"; result: Generation<O> };

/** Hears each piece of a reply, with the format that the reply was asked for in. */
export type OnText = (text: string, format: ReplyFormat) => void;

export function streamGeneration<O>(
  call: (signal: AbortSignal, onText: OnText) => Promise<Generation<O>>,
  outerSignal?: AbortSignal,
): AsyncIterable<GeneratorEvent<O>> {
  return bufferEvents<GeneratorEvent<O>>(async (emit, signal) => {
    let received = "";
    const result = await call(signal, (text, format) => {
      received += text;
      const soFar = received;
      emit({
        type: "text",
        text,
        // Parsed only for a reader who looks.
        get partial() {
          return format.schema ? format.answerIn(parsePartialJson(soFar)) : soFar;
        },
      });
    });
    emit({ type: "finish", result });
  }, outerSignal);
}
