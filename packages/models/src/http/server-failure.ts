import { isRecord, shareBetweenCopies } from "@kit/core/internal";
import type { Failure } from "./service.js";

/** Throw this for an error that a server reports inside a stream or a 200. It is sorted and cleared of keys for you. */
export class ServerFailure extends Error {
  static {
    shareBetweenCopies(ServerFailure, "ServerFailure");
  }

  constructor(
    readonly error: unknown,
    readonly status?: number,
    readonly headers?: Record<string, string | string[] | undefined>,
  ) {
    super("The server reported an error.");
  }
}

/** What the server said, if `thrown` is its refusal. The SDKs of OpenAI, Groq and Anthropic throw the same fields. */
export function failureOf(thrown: unknown): Failure | undefined {
  if (!isRecord(thrown)) return undefined;
  const { status, error, headers, message } = thrown;
  if (typeof status !== "number" && error === undefined) return undefined;
  return {
    status: typeof status === "number" ? status : undefined,
    body: error ?? message,
    header(name) {
      if (!isRecord(headers)) return undefined;
      const value = typeof headers.get === "function" ? headers.get(name) : headers[name];
      return value ? String(value) : undefined;
    },
  };
}
