import { ServerFailure } from "@kit/models/http";

/** The status that each exception would have had, had it come before the stream began. */
const STATUSES: Record<string, number> = { throttlingException: 429, validationException: 400 };

/** Reads AWS's binary event stream. Each event is given as `{ [its type]: its JSON }`. */
export async function* eventStream(bytes: AsyncIterable<Uint8Array>): AsyncIterable<unknown> {
  const { EventStreamCodec } = await import("@smithy/core/event-streams");
  const toText = (data: Uint8Array | string) => Buffer.from(data).toString();
  const codec = new EventStreamCodec(toText, (text) => Buffer.from(text));
  let rest = Buffer.alloc(0);
  for await (const chunk of bytes) {
    rest = Buffer.concat([rest, chunk]);
    // A message starts with its length.
    while (rest.length >= 4 && rest.length >= rest.readUInt32BE(0)) {
      const length = rest.readUInt32BE(0);
      const { headers, body } = codec.decode(rest.subarray(0, length));
      rest = rest.subarray(length);
      const header = (name: string) => headers[name] && String(headers[name].value);
      if (header(":message-type") === "error") throw new ServerFailure(header(":error-message") ?? "");
      const [payload, exception] = [JSON.parse(toText(body)), header(":exception-type")];
      if (exception) throw new ServerFailure(payload, STATUSES[exception]);
      yield { [header(":event-type") ?? ""]: payload };
    }
  }
}
