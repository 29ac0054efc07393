import { InputError } from "@kit/core";
import { type Model, sqliteCache, withCache, wrapModel } from "@kit/models";
import type { Display } from "../terminal/display.js";
import { BUNDLED_PROVIDERS } from "./bundled-providers.js";
import { installedModel, PROVIDER_NAME } from "./installed-provider.js";
import { rateLimitWarning } from "./rate-limit-warning.js";
import { splitSpec } from "./split-spec.js";

const EXAMPLES = "such as openai:gpt-4.1-mini, local, local:model.gguf or manual:DIR";

/** Shows each of the model's warnings once. */
function showingWarnings(model: Model, display: Display): Model {
  const shown = new Set<string>();
  return wrapModel(model, {
    async generate(request, next) {
      const reply = await next(request);
      for (const warning of reply.warnings ?? []) {
        // A program also puts its schema in the prompt, and checks the reply against it.
        if (shown.has(warning.message) || ("setting" in warning && warning.setting === "schema")) continue;
        shown.add(warning.message);
        display.warn(warning.message);
      }
      return reply;
    },
    stream: (request, next) => next(request),
  });
}

/** The model that a `provider:id` names. Without one, that of `KIT_MODEL`. */
export async function resolveModel(given: string | undefined, display: Display): Promise<Model> {
  const spec = given ?? process.env.KIT_MODEL;
  if (!spec) throw new InputError("no_model", `No model was named. Pass --model or set KIT_MODEL, ${EXAMPLES}.`);
  const { name, id } = splitSpec(spec);
  if (!PROVIDER_NAME.test(name) || (!id && name !== "local")) {
    throw new InputError("unknown_provider", `Unknown model "${spec}". Name it as provider:id, ${EXAMPLES}.`);
  }
  const bundled = Object.hasOwn(BUNDLED_PROVIDERS, name) ? BUNDLED_PROVIDERS[name] : undefined;
  const onRetry = rateLimitWarning(spec, display);
  const model = await (bundled ? bundled(id, { onRetry }, display) : installedModel(name, id));
  const cache = process.env.KIT_CACHE;
  return showingWarnings(cache ? withCache(model, sqliteCache(cache)) : model, display);
}
