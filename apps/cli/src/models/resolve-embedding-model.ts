import { InputError } from "@kit/core";
import { type EmbeddingModel, sqliteCache, withEmbeddingCache } from "@kit/models";
import { createDisplay } from "../terminal/display.js";
import { BUNDLED_EMBEDDINGS, BUNDLED_PROVIDERS } from "./bundled-providers.js";
import { installedEmbeddingModel, PROVIDER_NAME } from "./installed-provider.js";
import { rateLimitWarning } from "./rate-limit-warning.js";
import { splitSpec } from "./split-spec.js";

/** The embedding model that a `provider:id` names. */
export async function resolveEmbeddingModel(spec: string): Promise<EmbeddingModel> {
  const { name, id } = splitSpec(spec);
  const bundled = Object.hasOwn(BUNDLED_EMBEDDINGS, name) ? BUNDLED_EMBEDDINGS[name] : undefined;
  if (!id || !PROVIDER_NAME.test(name) || (!bundled && Object.hasOwn(BUNDLED_PROVIDERS, name))) {
    const providers = [...Object.keys(BUNDLED_EMBEDDINGS), "transformers"].join(", ");
    const message = `Unknown embedding model "${spec}". Name it as provider:id, with one of: ${providers}.`;
    throw new InputError("unknown_provider", message);
  }
  const onRetry = rateLimitWarning(spec, createDisplay());
  const model = await (bundled ? bundled(id, { onRetry }) : installedEmbeddingModel(name, id));
  const cache = process.env.KIT_CACHE;
  return cache ? withEmbeddingCache(model, sqliteCache(cache)) : model;
}
