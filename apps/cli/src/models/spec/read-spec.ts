import { InputError } from "@kit/core";
import type { ModelSettings, Price } from "@kit/models";
import { mergeFields, withQuery } from "@kit/models/internal";
import { knownOptions, type ModelKind } from "./known-options.js";
import { type Option, readOption } from "./read-option.js";
import { splitSpec } from "./split-spec.js";

/** A `provider:id?query`, with its options checked and typed. */
export interface Spec {
  name: string;
  id: string;
  settings?: ModelSettings;
  price?: Price;
  /** All other options, as the client's function takes them. They may hold a key. */
  client: Record<string, unknown>;
  /** Those of `client` that change replies, as a query. */
  query?: string;
  /** The spec with only the options that change replies, sorted by name. It can be printed and compared. */
  shown: string;
}

/** The options as a client takes them: `price.input=1` becomes `{ price: { input: 1 } }`. */
function toObject(options: readonly Option[]): Record<string, unknown> {
  const stop = options.filter(({ name }) => name === "stop").map(({ value }) => value);
  const nested = options.map(({ name, value }) => {
    const path = name.startsWith("headers.") ? ["headers", name.slice("headers.".length)] : name.split(".");
    return path.reduceRight((inner, key) => ({ [key]: inner }), name === "stop" ? stop : value);
  });
  return (nested as Record<string, unknown>[]).reduce((all, one) => ({ ...mergeFields(all, one) }), {});
}

const toQuery = (options: readonly Option[]) => options.map(({ text }) => text).join("&") || undefined;

function requireConsistent(model: string, options: readonly Option[], kind: ModelKind): void {
  const names = options.map(({ name }) => name).filter((name) => name !== "stop");
  const twice = names.find((name, index) =>
    names.some((other, at) => at !== index && `${other}.`.startsWith(`${name}.`)),
  );
  if (twice) throw new InputError("invalid_option", `The option ${twice} of ${model} is given twice.`);
  const needed = kind === "chat" ? ["price.input", "price.output"] : ["price.input"];
  if (names.some((name) => name.startsWith("price.")) && !needed.every((name) => names.includes(name))) {
    const message = `The price of ${model} needs ${needed.join(" and ")}, in US dollars per million tokens.`;
    throw new InputError("invalid_option", message);
  }
}

export function readSpec(spec: string, kind: ModelKind): Spec {
  const { name, id, options: written } = splitSpec(spec);
  const model = id ? `${name}:${id}` : name;
  // An id is printed and saved, so a key must not slip into it.
  if (/[?&](api_?key|headers\.[^=]*)=/i.test(model)) {
    throw new InputError("invalid_option", "A spec's options must follow a question mark, as in openai:ID?apiKey=KEY.");
  }

  const known = knownOptions(name, kind);
  const options = written
    .map((option) => readOption(model, option, known))
    .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  requireConsistent(model, options, kind);

  const affecting = (...groups: Option["affects"][]) => options.filter(({ affects }) => groups.includes(affects));
  const settings = affecting("settings");
  const { price, ...client } = toObject(affecting("replies", "running"));
  return {
    name,
    id,
    settings: settings.length > 0 ? toObject(settings) : undefined,
    price: price ? ({ output: 0, ...price } as Price) : undefined,
    client,
    query: toQuery(affecting("replies")),
    shown: withQuery(model, toQuery(affecting("settings", "replies"))),
  };
}
