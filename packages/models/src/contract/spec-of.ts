import type { Model } from "./model.js";

/** A model's name as the `kit` command takes it: `provider:id`. */
export function specOf({ provider, id }: Pick<Model, "provider" | "id">): string {
  return `${provider}:${id}`;
}
