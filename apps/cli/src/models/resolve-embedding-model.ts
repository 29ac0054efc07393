import { InputError } from "@kit/core";
import { type EmbeddingModel, sqliteCache, withEmbeddingCache } from "@kit/models";
import { createDisplay } from "../terminal/display.js";
import { BUNDLED_EMBEDDINGS, BUNDLED_PROVIDERS } from "./bundled-providers.js";
import { installedEmbeddingModel, PROVIDER_NAME } from "./installed-provider.js";
import { rateLimitWarning } from "./rate-limit-warning.js";
import { readSpec } from "./spec/read-spec.js";

/** The embedding model that a spec names. */
export async function resolveEmbeddingModel(given: string): Promise<EmbeddingModel> {
  const spec = readSpec(given, "embedding");
  const { name, id, query, price } = spec;
  const bundled = Object.hasOwn(BUNDLED_EMBEDDINGS, name) ? BUNDLED_EMBEDDINGS[name] : undefined;
  if (!id || !PROVIDER_NAME.test(name) || (!bundled && Object.hasOwn(BUNDLED_PROVIDERS, name))) {
    const providers = [...Object.keys(BUNDLED_EMBEDDINGS), "transformers"].join(", ");
    const message = `Unknown embedding model "${spec.shown}". Name it as provider:id, with one of: ${providers}.`;
    throw new InputError("unknown_provider", message);
  }
  const onRetry = rateLimitWarning(spec.shown, createDisplay());
  const client = await (bundled ? bundled(id, { ...spec.client, onRetry }) : installedEmbeddingModel(spec));
  const specOptions = { query, usualPrice: client.price };
  const model =
    query || price
      ? { ...client, embed: client.embed.bind(client), price: price ?? client.price, specOptions }
      : client;
  const cache = process.env.KIT_CACHE;
  return cache ? withEmbeddingCache(model, sqliteCache(cache)) : model;
}
