import { withQuery } from "@kit/models/internal";
import { knownOptions, type ModelKind } from "./known-options.js";
import { isKnown } from "./read-option.js";
import { splitSpec } from "./split-spec.js";

const nameOf = (option: string) => option.split("=", 1)[0];

/**
 * The spec that a saved program runs on. `given` is the user's own choice. When it names the same model, the saved options
 * that it doesn't mention still hold, so adding a time-out or a key changes no reply.
 */
export function specToRun(saved: string, given: string | undefined, kind: ModelKind): string {
  const before = splitSpec(saved);
  // A saved query holds only options that were checked, so any other is part of the model's id.
  if (!before.options.every((option) => isKnown(option, knownOptions(before.name, kind))))
    return given ?? saved.replaceAll("?", "%3F");
  if (given === undefined) return saved;

  const { name, id, options } = splitSpec(given);
  const kept = before.options.filter((option) => !options.map(nameOf).includes(nameOf(option)));
  // Plain `local` is saved under the id of the default model, which is a URI.
  const isSame = name === before.name && (id === before.id || (name === "local" && !id));
  return isSame && kept.length > 0 ? withQuery(`${name}:${id}`, [...kept, ...options].join("&")) : given;
}
