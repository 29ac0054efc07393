import type { ModelRequest, Usage } from "@kit/models";

/** The limit for a model's first reply. Hosted models take it, and it holds most replies. */
const FIRST_LIMIT = 4096;
/** Later limits are this, doubled as often as needed. Having few of them lets a cache recognise a request. */
const LOWEST_LIMIT = 1024;
/** Providers count up to about this many tokens for an image. */
const IMAGE_TOKENS = 3000;
/** What a provider adds around each message, and around the whole. */
const FRAMING_TOKENS = 16;

/** What a run has learned of the sizes of one model's calls. */
export class ReplyBounds {
  #mostExtraInput = 0;
  #longest = 0;
  readonly #lengths: number[] = [];
  /** The model refused a limit this high, so it can't write as much. */
  refusedLimit = Number.POSITIVE_INFINITY;

  get hasReplied(): boolean {
    return this.#lengths.length > 0;
  }

  /** Notes a whole reply to a request. */
  note(request: ModelRequest, { inputTokens, outputTokens }: Usage): void {
    this.#mostExtraInput = Math.max(this.#mostExtraInput, inputTokens - textTokens(request));
    this.#longest = Math.max(this.#longest, outputTokens);
    this.#lengths.push(outputTokens);
  }

  /** The most input tokens that a request can count: its text, and as much more as the provider has ever added. */
  inputTokens(request: ModelRequest): number {
    return textTokens(request) + this.#mostExtraInput;
  }

  /** A limit that the next reply is unlikely to reach. */
  get ampleLimit(): number {
    if (!this.hasReplied) return FIRST_LIMIT;
    return LOWEST_LIMIT * 2 ** Math.max(0, Math.ceil(Math.log2((1.5 * this.#longest) / LOWEST_LIMIT)));
  }

  /** A limit that nine replies in ten stay well within. */
  get usualLimit(): number {
    const sorted = Float64Array.from(this.#lengths).sort();
    return Math.ceil(1.25 * (sorted[Math.floor(0.9 * (sorted.length - 1))] ?? 0)) + FRAMING_TOKENS;
  }
}

/** No token of text is shorter than a byte. */
function textTokens({ messages, schema, tools }: ModelRequest): number {
  let images = 0;
  const text = JSON.stringify([messages, schema, tools], (_key, value) => {
    if (value?.type !== "image") return value;
    images++;
    return "";
  });
  return Buffer.byteLength(text) + images * IMAGE_TOKENS + FRAMING_TOKENS;
}
