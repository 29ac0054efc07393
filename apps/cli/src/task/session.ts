import type { EmbeddingModel, Model } from "@kit/models";
import { resolveEmbeddingModel } from "../models/resolve-embedding-model.js";
import { type Clients, resolveModel } from "../models/resolve-model.js";
import type { Display } from "../terminal/display.js";

/** What the steps of one command share. */
export interface Session {
  display: Display;
  signal: AbortSignal;
  /** The same model for the same spec, so that roles share its rate limit and its weights. */
  model(spec: string | undefined): Promise<Model>;
  embeddingModel(spec: string): Promise<EmbeddingModel>;
}

function onceEach<K, V>(make: (key: K) => V): (key: K) => V {
  const made = new Map<K, V>();
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as V);
}

export function createSession(display: Display, signal: AbortSignal): Session {
  const clients: Clients = new Map();
  const model = onceEach((spec: string | undefined) => resolveModel(spec, display, clients));
  const embeddingModel = onceEach(resolveEmbeddingModel);
  return { display, signal, model: (spec = process.env.KIT_MODEL) => model(spec), embeddingModel };
}
