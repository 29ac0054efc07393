import { InputError } from "@kit/core";

export const EXAMPLES = "such as openai:gpt-4.1-mini, local (a 1.1 GB download) or local:model.gguf";

/** The model that a `provider:id` names. */
export async function modelOf(spec) {
  const [, provider, id] = /^([^:]*):?(.*)$/s.exec(spec);
  if (provider === "openai" && id) return (await import("@kit/models/openai")).openai(id);
  if (provider === "local") return (await import("@kit/provider-local")).local(id || undefined);
  throw new InputError("unknown_provider", `Unknown model "${spec}". Name it as provider:id, ${EXAMPLES}.`);
}
