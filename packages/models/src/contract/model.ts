import type { Price } from "../cost/price-of.js";
import type { Message } from "./message.js";
import type { Reply, StreamEvent } from "./reply.js";

/** A string is one user message. */
export type Prompt = string | readonly Message[];

/** A setting that is left out is not sent, so the provider's default holds. */
export interface ModelSettings {
  temperature?: number;
  maxTokens?: number;
  seed?: number;
  stop?: readonly string[];
  topP?: number;
  /** How many replies to draw. They arrive in `reply.choices`. */
  choices?: number;
  /** Asks for each token's log-probability. A number also asks for that many of the likeliest alternatives. */
  logprobs?: boolean | number;
  reasoningEffort?: "none" | "low" | "medium" | "high";
  /** Under a provider's name, further fields for the body of its requests. Other providers ignore them. */
  providerOptions?: Record<string, Record<string, unknown>>;
}

/** What a call may ask for and a provider may be unable to honour. */
export type SettingName = Exclude<keyof ModelSettings, "providerOptions"> | "schema" | "tools" | "toolChoice";

export interface ToolDefinition {
  name: string;
  description: string;
  /** The JSON Schema of its arguments. */
  parameters: Record<string, unknown>;
}

/** What a model takes natively. Callers use the prompt for the rest. */
export interface Capabilities {
  schema?: boolean;
  tools?: boolean;
  images?: boolean;
  /** It thinks when `reasoningEffort` is set, and shows that thinking in `reply.reasoning`. */
  reasoning?: boolean;
}

export interface CallOptions extends ModelSettings {
  tools?: readonly ToolDefinition[];
  toolChoice?: "auto" | "none" | "required" | { name: string };
  /** A JSON Schema that the reply should fit. Providers that can enforce it do. */
  schema?: Record<string, unknown>;
  /** Tells otherwise equal requests apart, so that a cache or journal keeps a reply for each. Never sent. */
  sample?: number;
  /** Makes a cache ask the model again, and keep the new reply. Never sent. */
  refresh?: boolean;
  signal?: AbortSignal;
}

/** A call as providers and wrappers see it: messages, and the model's settings overridden by the call's. */
export interface ModelRequest extends CallOptions {
  messages: readonly Message[];
}

/** What the query of a spec, such as `openai:gpt-5?maxTokens=2000`, says about a model's replies. It never holds a key. */
interface SpecOptions {
  /** They beat the settings of a saved program. */
  settings?: ModelSettings;
  /** The other options that change replies, such as `api=responses`, sorted by name. No request shows these. */
  query?: string;
  /** The spec with all options that change replies, which tells two settings of one model apart for a reader. */
  label?: string;
  /** The price that an embedding model has when its spec gives none. */
  usualPrice?: Price;
}

export interface Model {
  readonly provider: string;
  readonly id: string;
  /** The server's address, where there is one. */
  readonly endpoint?: string;
  readonly settings?: ModelSettings;
  readonly capabilities?: Capabilities;
  /** Overrides the price table. */
  readonly price?: Price;
  /** @internal Present on a model that was made from a spec with a query. */
  readonly specOptions?: SpecOptions;
  /** @internal Its provider is known to cache a long start that requests share, which an estimate of cost allows for. */
  readonly cachesPrompts?: boolean;
  /** @internal Present on a model whose calls are recorded as spans. An agent that uses it records its own too. */
  readonly tracing?: { captureContent: boolean };
  generate(prompt: Prompt, options?: CallOptions): Promise<Reply>;
  stream(prompt: Prompt, options?: CallOptions): AsyncIterable<StreamEvent>;
  /** Does now what the first call would do (find the key, fetch and load weights), so that a long job fails early. */
  prepare?(options?: { signal?: AbortSignal }): Promise<void>;
}
