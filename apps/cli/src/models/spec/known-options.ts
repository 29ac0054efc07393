import {
  amount,
  anything,
  count,
  integer,
  oneOf,
  rate,
  share,
  switchOrCount,
  text,
  type ValueType,
  yesOrNo,
} from "./option-values.js";

export type ModelKind = "chat" | "embedding";

/** Options by name. One that ends in `.*` stands for all that begin so. */
type Table = Readonly<Record<string, ValueType>>;

/** A provider's options, sorted by what they affect. */
export interface KnownOptions {
  /** A chat model's settings, which each request carries. */
  settings: Table;
  /** The other options that change replies. They are saved with a program, and compared. */
  replies: Table;
  /** How the model is reached and what it costs. These are never saved, compared or printed. */
  running: Table;
}

const SETTINGS: Table = {
  temperature: amount,
  topP: share,
  maxTokens: count,
  seed: integer,
  stop: text,
  choices: count,
  logprobs: switchOrCount,
  reasoningEffort: oneOf("none", "low", "medium", "high"),
};

const CAPABILITIES: Table = {
  "capabilities.schema": yesOrNo,
  "capabilities.tools": yesOrNo,
  "capabilities.images": yesOrNo,
};

const PRICE: Table = { "price.input": amount, "price.output": amount };

const PROMPT_CACHE: Table = {
  "price.cacheRead": amount,
  "price.cacheWrite": amount,
  promptCache: oneOf("auto", "always", "off"),
};

const CONNECTION: Table = {
  timeoutMs: count,
  maxAttempts: count,
  retryDelayMs: amount,
  rateLimit: oneOf(false),
  "rateLimit.requestsPerMinute": rate,
  "rateLimit.tokensPerMinute": rate,
  baseUrl: text,
  apiKey: text,
  "headers.*": text,
};

const API: Table = { api: oneOf("chat", "responses") };
const COMPATIBLE: Table = { maxTokensField: oneOf("max_tokens", "max_completion_tokens") };
const ONNX: Table = { device: text, threads: count };

/** What the chat clients of servers take besides the options that they all have. */
const FURTHER: Record<string, Partial<KnownOptions>> = {
  openai: { replies: API },
  azure: { replies: { ...API, ...COMPATIBLE } },
  "openai-compatible": { replies: COMPATIBLE },
  huggingface: { replies: COMPATIBLE },
  openrouter: { replies: COMPATIBLE },
  vllm: { replies: COMPATIBLE },
  ollama: { replies: { contextSize: count } },
  bedrock: { running: { region: text } },
};

/** The chat models that have no server. */
const IN_PROCESS: Record<string, KnownOptions> = {
  local: { settings: SETTINGS, replies: { contextSize: count }, running: { ...PRICE, threads: count } },
  transformers: { settings: SETTINGS, replies: { contextSize: count, dtype: text }, running: { ...PRICE, ...ONNX } },
  manual: { settings: SETTINGS, replies: {}, running: { ...PRICE, pollMs: count } },
};

const ONNX_EMBEDDING: KnownOptions = {
  settings: {},
  replies: { dtype: text, pooling: oneOf("mean", "cls"), "prefixes.query": text, "prefixes.document": text },
  running: { ...PRICE, ...ONNX, batchSize: count },
};

/** A provider that is not named in this file has the options that every client of a server takes. */
export function knownOptions(provider: string, kind: ModelKind): KnownOptions {
  const fields = { [`providerOptions.${provider}.*`]: anything };
  if (kind === "embedding") {
    if (provider === "transformers") return ONNX_EMBEDDING;
    const running = { ...PRICE, ...CONNECTION, batchSize: count };
    return { settings: {}, replies: { dimensions: count, ...fields }, running };
  }
  if (Object.hasOwn(IN_PROCESS, provider)) return IN_PROCESS[provider] as KnownOptions;
  return {
    settings: { ...SETTINGS, ...fields },
    replies: { ...CAPABILITIES, ...FURTHER[provider]?.replies },
    running: { ...PRICE, ...PROMPT_CACHE, ...CONNECTION, ...FURTHER[provider]?.running },
  };
}
