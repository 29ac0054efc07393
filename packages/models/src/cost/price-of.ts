import type { Model } from "../contract/model.js";
import type { Usage } from "../contract/reply.js";

/** US dollars per million tokens. */
export interface Price {
  input: number;
  output: number;
  /** For input that is read from the provider's prompt cache. Default: `input`. */
  cacheRead?: number;
  /** For input that is written to it. Default: 1.25 times `input`, as Anthropic and OpenAI charge. */
  cacheWrite?: number;
}

function costAt({ input, output, cacheRead = input, cacheWrite = 1.25 * input }: Price, usage: Usage): number {
  const { inputTokens, outputTokens, cacheReadTokens = 0, cacheWriteTokens = 0 } = usage;
  const plainTokens = Math.max(0, inputTokens - cacheReadTokens - cacheWriteTokens);
  return (
    (plainTokens * input + cacheReadTokens * cacheRead + cacheWriteTokens * cacheWrite + outputTokens * output) / 1e6
  );
}

/** A function from one call's usage to US dollars, or undefined when the model's price is unknown. */
export async function priceOf(
  model: Pick<Model, "provider" | "id" | "price">,
): Promise<((usage: Usage) => number) | undefined> {
  const { price } = model;
  if (price) return (usage) => costAt(price, usage);

  // Nothing says who runs such a server, and the table would take it for OpenAI's.
  if (model.provider === "openai-compatible") return undefined;

  // The table ships inside the package; nothing is fetched.
  const { calcPrice } = await import("@pydantic/genai-prices");
  const lookUp = (usage: Usage) =>
    calcPrice(
      {
        input_tokens: usage.inputTokens,
        output_tokens: usage.outputTokens,
        cache_read_tokens: usage.cacheReadTokens,
        cache_write_tokens: usage.cacheWriteTokens,
      },
      model.id,
      {
        providerId: model.provider,
      },
    )?.total_price;
  return lookUp({ inputTokens: 1, outputTokens: 1 }) === undefined ? undefined : (usage) => lookUp(usage) as number;
}
