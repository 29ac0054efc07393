import { InputError } from "@kit/core";
import { stableStringify } from "@kit/core/internal";
import { defineModel, type Model, sqliteCache, withCache, wrapModel } from "@kit/models";
import { mergeFields, worthShowing } from "@kit/models/internal";
import type { Display } from "../terminal/display.js";
import { BUNDLED_PROVIDERS } from "./bundled-providers.js";
import { installedModel, PROVIDER_NAME } from "./installed-provider.js";
import { NO_MODEL } from "./no-model.js";
import { rateLimitWarning } from "./rate-limit-warning.js";
import { readSpec, type Spec } from "./spec/read-spec.js";

const EXAMPLES = "such as openai:gpt-4.1-mini, local, local:model.gguf or manual:DIR";

/** Shows the model's warnings. The display leaves out those that it has shown already. */
function showingWarnings(model: Model, display: Display): Model {
  return wrapModel(model, {
    async generate(request, next) {
      const reply = await next(request);
      for (const warning of reply.warnings ?? []) if (worthShowing(warning)) display.warn(warning.message);
      return reply;
    },
    stream: (request, next) => next(request),
  });
}

/** The spec of a chat model, checked. Without one, that of `KIT_MODEL`. */
export function readModelSpec(given = process.env.KIT_MODEL): Spec {
  if (!given) throw new InputError("no_model", `No model was named. Pass --model or set KIT_MODEL, ${EXAMPLES}.`);
  if (given === NO_MODEL) {
    const message = `A language model is needed here. Only kit optimize takes --model ${NO_MODEL}, and the classifier that it saves runs with no --model.`;
    throw new InputError("no_model", message);
  }
  const spec = readSpec(given, "chat");
  if (PROVIDER_NAME.test(spec.name) && (spec.id || spec.name === "local")) return spec;
  throw new InputError("unknown_provider", `Unknown model "${spec.shown}". Name it as provider:id, ${EXAMPLES}.`);
}

/** Settings and prices are laid over the client, so they hold for a provider whose package takes no options too. */
function withOptions(client: Model, { settings, query, price, shown }: Spec): Model {
  if (!settings && !query && !price) return client;
  return defineModel({
    ...client,
    prepare: client.prepare?.bind(client),
    settings: mergeFields({ ...client.settings }, { ...settings }),
    price: price ?? client.price,
    specOptions: { settings, query, label: shown },
    generate: ({ messages, ...options }) => client.generate(messages, options),
    stream: ({ messages, ...options }) => client.stream(messages, options),
  });
}

/** The clients that one command has made, so that specs which differ only in settings or price load a model once. */
export type Clients = Map<string, Promise<Model>>;

/** The model that a spec names, without a cache. Its warnings are left to the caller. */
export async function plainModel(spec: Spec, display: Display, clients: Clients = new Map()): Promise<Model> {
  const { name, id } = spec;
  const bundled = Object.hasOwn(BUNDLED_PROVIDERS, name) ? BUNDLED_PROVIDERS[name] : undefined;
  const onRetry = rateLimitWarning(spec.shown, display);
  const key = stableStringify([name, id, spec.client]);
  const client =
    clients.get(key) ?? (bundled ? bundled(id, { ...spec.client, onRetry }, display) : installedModel(spec));
  clients.set(key, client);
  return withOptions(await client, spec);
}

/** The model that a spec names. Without one, that of `KIT_MODEL`. */
export async function resolveModel(given: string | undefined, display: Display, clients?: Clients): Promise<Model> {
  const model = await plainModel(readModelSpec(given), display, clients);
  const cache = process.env.KIT_CACHE;
  return showingWarnings(cache ? withCache(model, sqliteCache(cache)) : model, display);
}
