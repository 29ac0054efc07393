import { createParser } from "eventsource-parser";

async function* textOfBytes(bytes: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  const decoder = new TextDecoder();
  for await (const chunk of bytes) yield decoder.decode(chunk, { stream: true });
}

/** The JSON in each server-sent event, up to `[DONE]` if there is one. */
export async function* serverSentEvents(bytes: AsyncIterable<Uint8Array>): AsyncIterable<unknown> {
  const ready: string[] = [];
  const parser = createParser({ onEvent: ({ data }) => ready.push(data) });
  let done = false;
  // Reading on to the end keeps the connection for the next request.
  for await (const text of textOfBytes(bytes)) {
    parser.feed(text);
    for (const data of ready.splice(0)) {
      done ||= data === "[DONE]";
      if (data && !done) yield JSON.parse(data);
    }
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
  if (rest.trim()) yield JSON.parse(rest);
}
