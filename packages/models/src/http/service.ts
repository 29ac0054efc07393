import type { ModelErrorCode } from "../contract/model-error.js";
import type { RateLimits } from "../rate/quota-gate.js";
import type { RateLimiter } from "../rate/rate-limiter.js";
import type { StepDown } from "../step-down/step.js";
import type { RetryOptions } from "../wrappers/with-retry.js";

/** The options that every client of a server takes. */
export interface ConnectionOptions extends RetryOptions {
  /** Default: the provider's usual variable. */
  apiKey?: string;
  /** Default: the provider's usual variable, or else its own server. */
  baseUrl?: string;
  /** Sent with every request. Their values are kept out of errors, as the key is. */
  headers?: Record<string, string>;
  /** For each attempt, and in a stream for each piece. Default 600,000. */
  timeoutMs?: number;
  /** Limits to keep to besides the one that is learnt, a limiter of your own, or `false` for no rate control. */
  rateLimit?: RateLimits | RateLimiter | false;
}

/** By default a POST of JSON, which is answered in JSON. */
export interface HttpRequest {
  /** Follows the base URL. */
  path: string;
  /** Bytes, `URLSearchParams` and `FormData` are sent as they are, and any other object as JSON. */
  body: object;
  /** Default "POST". */
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** For this request alone, such as its `content-type`. Keys belong in `authorize`. */
  headers?: Record<string, string>;
  /** What `readReply` gets: the parsed JSON, a string or a `Uint8Array`. Default "json". */
  responseType?: "json" | "text" | "bytes";
}

export interface Access {
  baseUrl: string;
  apiKey: string | undefined;
  headers: Record<string, string>;
}

/** Sends requests and parses what comes back. A refusal is thrown with `status`, `headers` and its body as `error`. */
export interface Transport {
  send(request: HttpRequest, signal?: AbortSignal): Promise<unknown>;
  stream(request: HttpRequest, signal?: AbortSignal): Promise<AsyncIterable<unknown>>;
}

/** What a server said when it gave no reply. */
export interface Failure {
  /** Absent for an error in mid-stream. */
  status?: number;
  body: unknown;
  header(name: string): string | undefined;
}

/** Where a provider's server is and how to get in. */
export interface Service {
  /** The first half of a model's spec. */
  provider: string;
  baseUrl?: string;
  baseUrlVariable?: string;
  /** The first of these that is set holds the key. */
  keyVariables?: readonly string[];
  /** The server may check no key. */
  keyOptional?: boolean;
  /** The headers that let a request in. Default: the key as a bearer token. */
  authorize?(request: {
    url: string;
    body: string;
    method?: string;
    /** The body exactly as it is sent, when it is not JSON. */
    bytes?: Uint8Array;
    apiKey?: string;
  }): Record<string, string> | Promise<Record<string, string>>;
  /** Text to keep out of errors, besides the key. */
  secrets?(): (string | undefined)[];
  /** Splits a stream's bytes into events. Default: `serverSentEvents`. */
  frames?(bytes: AsyncIterable<Uint8Array>): AsyncIterable<unknown>;
  /** Runs once, before the first request. It may return an SDK to send through, in place of plain HTTP. */
  open?(access: Access): Promise<Transport | undefined>;
  /** For failures that the status and the usual codes would sort wrongly. */
  classify?(failure: Failure): { code?: ModelErrorCode; retryAfterMs?: number } | undefined;
  /** For a chat server: other forms in which to send a request that it refused. They are tried before the general ones. */
  stepDowns?: readonly StepDown[];
}
