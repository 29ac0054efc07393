import { createParser } from "eventsource-parser";
import { ModelError } from "../contract/model-error.js";

async function* textOfBytes(bytes: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  const decoder = new TextDecoder();
  for await (const chunk of bytes) yield decoder.decode(chunk, { stream: true });
}

/** The JSON in each server-sent event, up to `[DONE]` if there is one. */
export async function* serverSentEvents(bytes: AsyncIterable<Uint8Array>): AsyncIterable<unknown> {
  const ready: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => ready.push(data) });
  for await (const text of textOfBytes(bytes)) {
    parser.feed(text);
    for (const data of ready.splice(0)) {
      if (data === "[DONE]") return;
      if (data) yield JSON.parse(data);
    }
  }
}

/** A last line that has no line break is either whole, cut short, or from a server of another kind. */
function parseLastLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    if (!/^\s*[{[]/.test(line)) throw error;
    throw new ModelError("server_error", "The stream was cut in the middle of a line. Try again.");
  }
}

/** The JSON on each line. */
export async function* jsonLines(bytes: AsyncIterable<Uint8Array>): AsyncIterable<unknown> {
  let rest = "";
  for await (const text of textOfBytes(bytes)) {
    const lines = text.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    for (const line of lines) if (line.trim()) yield JSON.parse(line);
  }
  if (rest.trim()) yield parseLastLine(rest);
}
