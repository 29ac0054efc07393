import type { LlamaGrammar } from "node-llama-cpp";
import type { Engine } from "../runtime/load-engine.js";
import { type Completion, continuations, type Job } from "./continuations.js";

/** The library's JSON grammars end in this, and then allow blank lines without end. */
const END_OF_JSON = "\n\n\n\n";

/** Lets the model write until it is done, reaches a stop sequence or runs out of tokens. */
export async function write(
  engine: Engine,
  job: Job,
  grammar: LlamaGrammar | undefined,
  onText?: (text: string) => void,
): Promise<Completion> {
  const stops = [...(job.stop ?? []), ...(grammar ? [END_OF_JSON] : [])].filter(Boolean);
  // Text that may yet turn out to open a stop sequence is not streamed.
  const heldBack = Math.max(0, ...stops.map((stop) => stop.length - 1));
  const result: Completion = { text: "", finishReason: "stop", outputTokens: 0 };
  let sent = 0;

  function send(end: number) {
    if (end <= sent) return;
    onText?.(result.text.slice(sent, end));
    sent = end;
  }

  for await (const text of continuations(engine, job, grammar)) {
    const stopAt = Math.min(...stops.map((stop) => text.indexOf(stop)).filter((index) => index >= 0));
    result.text = text.slice(0, stopAt);
    result.outputTokens++;
    if (Number.isFinite(stopAt)) break;
    if (result.outputTokens >= job.maxTokens) {
      result.finishReason = "length";
      break;
    }
    // A character may be spread over several tokens.
    const end = text.replace(/\ufffd+$/, "").length - heldBack;
    if (!/[\ud800-\udbff]/.test(text[end - 1] ?? "")) send(end);
  }
  send(result.text.length);
  return result;
}
