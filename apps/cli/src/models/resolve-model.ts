import { InputError } from "@kit/core";
import type { Model } from "@kit/models";
import type { Display } from "../display/display.js";
import { progressBar } from "../display/format.js";

type Provider = (id: string | undefined, display: Display) => Promise<Model | undefined>;

const PROVIDERS: Record<string, Provider> = {
  openai: async (id) => (id ? (await import("@kit/models/openai")).openai(id) : undefined),
  local: async (id, display) =>
    (await import("@kit/provider-local")).local(id, {
      onDownload: ({ receivedBytes, totalBytes }) =>
        display.status(`Downloading the model, once ${progressBar(receivedBytes, totalBytes)}`),
    }),
  manual: async (id, display) =>
    id
      ? (await import("@kit/models/manual")).manual(id, {
          onWait: ({ request, reply }) => display.line(`Waiting: read ${request} and save the reply as ${reply}`),
        })
      : undefined,
};

const EXAMPLES = "such as openai:gpt-4.1-mini, local, local:model.gguf or manual:DIR";

/** The model that a `provider:id` names. Without one, that of `KIT_MODEL`. */
export async function resolveModel(given: string | undefined, display: Display): Promise<Model> {
  const spec = given ?? process.env.KIT_MODEL;
  if (!spec) throw new InputError("no_model", `No model was named. Pass --model or set KIT_MODEL, ${EXAMPLES}.`);
  const [name = "", ...rest] = spec.split(":");
  const model = Object.hasOwn(PROVIDERS, name)
    ? await PROVIDERS[name]?.(rest.join(":") || undefined, display)
    : undefined;
  if (model) return model;
  throw new InputError("unknown_provider", `Unknown model "${spec}". Name it as provider:id, ${EXAMPLES}.`);
}
