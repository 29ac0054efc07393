import type { Model } from "./model.js";

/** A model's name as the `kit` command takes it: `provider:id`. */
export function specOf({ provider, id }: Pick<Model, "provider" | "id">): string {
  return `${provider}:${id}`;
}

/** A spec with a query at its end. A question mark in the id is then escaped, so that it can't start the query. */
export function withQuery(spec: string, query: string | undefined): string {
  return query ? `${spec.replaceAll("?", "%3F")}?${query}` : spec;
}
