// The functions that an exported module may need. They mirror @kit/prompt, @kit/retrieval and the generator, and a property
// test holds them to those. A module gets only the ones that it calls.
import { withoutStrings } from "./template-code.js";

const SOURCE = String.raw`
type Shape = { fields?: [string, Shape][]; closed?: boolean; items?: Shape; fallback?: unknown };

/** The value with its fields in the schema's order, and with the schema's defaults. */
function tidy(value: unknown, shape: Shape = {}): unknown {
  if (value === undefined) return shape.fallback;
  if (Array.isArray(value)) return value.map((item) => tidy(item, shape.items));
  if (typeof value !== "object" || value === null) return value;
  if (Object.prototype.toString.call(value) !== "[object Object]") throw new TypeError("The input must be plain JSON.");
  if (field(value, "type") === "image" && typeof field(value, "url") === "string") {
    throw new TypeError("This module can't send images.");
  }
  const known = new Map(shape.fields);
  const names = new Set(Array.from(known.keys()).concat(shape.closed ? [] : Object.keys(value)));
  const fields = Array.from(names, (name) => [name, tidy(field(value, name), known.get(name))] as const);
  return Object.fromEntries(fields.filter(([, item]) => item !== undefined));
}

function field(value: unknown, ...path: string[]): unknown {
  const has = (owner: unknown, name: string) => Object.prototype.hasOwnProperty.call(owner ?? {}, name);
  return path.reduce((owner, name) => (has(owner, name) ? (owner as Fields)[name] : undefined), value);
}

function given(value: unknown, name: string): unknown {
  if (value === undefined) throw new TypeError("The prompt needs a value for " + name + ".");
  return value;
}

function asText(value: unknown): string {
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value);
}

function printed(value: unknown): string {
  return value === null || value === undefined ? "" : asText(value);
}

function truthy(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function same(one: unknown, other: unknown): boolean {
  return one === other;
}

function compare(one: unknown, other: unknown, test: (a: number, b: number) => boolean): boolean {
  return typeof one !== "object" && typeof other !== "object" && test(one as number, other as number);
}

function orElse(value: unknown, fallback: unknown): unknown {
  return value ?? fallback;
}

function joined(items: unknown, separator: unknown = ", "): string {
  if (items !== null && !Array.isArray(items)) throw new TypeError("The prompt can join only a list.");
  return ((items ?? []) as unknown[]).map(printed).join(printed(separator));
}

function forEach(items: unknown, body: (item: unknown, position: Fields) => string, otherwise: () => string): string {
  if (items && typeof items !== "object") throw new TypeError("The prompt can loop only over a list or an object.");
  const entries = Object.entries((items || {}) as Fields);
  const texts = entries.map(([name, item], index) => {
    const key = Array.isArray(items) ? index : name;
    return body(item, { key, index, number: index + 1, first: index === 0, last: index === entries.length - 1 });
  });
  return texts.length > 0 ? texts.join("") : otherwise();
}

function within(value: unknown, body: (item: unknown) => string, otherwise: () => string): string {
  return truthy(value) || value === 0 ? body(value) : otherwise();
}

function say(chat: Message[] | undefined, role: unknown, content: string): string {
  if (role !== "system" && role !== "user" && role !== "assistant") throw new TypeError("A message has no known role.");
  chat?.push({ role, content });
  return chat ? "" : content;
}

/** A template's role blocks as messages, or its text as one user message if it has none. */
function chatOf(template: (root: Fields, chat: Message[]) => string, root: Fields): Message[] {
  const chat: Message[] = [];
  const outside = template(root, chat);
  if (chat.length > 0 && outside.trim() !== "") throw new TypeError("The prompt has text outside its messages.");
  return chat.length > 0 ? chat : [{ role: "user", content: outside }];
}

function paragraphs(...parts: string[]): string {
  return parts.filter(Boolean).join("\n\n");
}

/** The fields that the instructions don't place. A lone field goes as it is, and several go under their names. */
function unplaced(fields: Fields, placed: string[]): string {
  const all = Object.entries(fields);
  const shown = all.filter(([name]) => !placed.includes(name));
  return shown.map(([name, value]) => (all.length === 1 ? "" : name + ": ") + asText(value)).join("\n");
}

/** A text's words, followed by each word paired with the one before it. */
function termsOf(text: string): string[] {
  const words: string[] = text.normalize("NFKC").toLowerCase().match(WORD) ?? [];
  return words.concat(words.map((word, place) => (words[place - 1] ?? "") + " " + word));
}

/** For each term, the texts that have it and its BM25+ weight in each. The order of operations decides near ties. */
function indexTerms(texts: string[]): Map<string, [number, number][]> {
  const postings = new Map<string, [number, number][]>();
  const lengths = texts.map((text, place) => {
    const counts = new Map<string, number>();
    for (const term of termsOf(text)) counts.set(term, (counts.get(term) ?? 0) + 1);
    counts.forEach((count, term) => {
      if (!postings.has(term)) postings.set(term, []);
      postings.get(term)?.push([place, count]);
    });
    return counts.size;
  });
  const average = lengths.reduce((mean, length, before) => (mean * before + length) / (before + 1), 0);
  postings.forEach((list) => {
    const rarity = Math.log(1 + (texts.length - list.length + 0.5) / (list.length + 0.5));
    for (const posting of list) {
      const [place, count] = posting;
      const damping = 1.2 * (1 - 0.7 + (0.7 * (lengths[place] ?? 0)) / average);
      posting[1] = rarity * (0.5 + (count * (1.2 + 1)) / (count + damping));
    }
  });
  return postings;
}

let demoIndex: Map<string, [number, number][]> | undefined;

/** The demos whose wording is nearest to the query, the nearest last. Unrelated ones fill any places that are left. */
function nearest(query: string, count: number): typeof DEMOS {
  demoIndex ??= indexTerms(DEMOS.map(({ text }) => text));
  const ranked = DEMOS.map((demo, place) => ({ demo, place, sum: 0, shared: new Set<string>() }));
  for (const term of termsOf(query)) {
    for (const [place, weight] of demoIndex.get(term) ?? []) {
      const entry = ranked[place] as (typeof ranked)[number];
      entry.sum += weight;
      entry.shared.add(term);
    }
  }
  ranked.sort((a, b) => b.sum * b.shared.size - a.sum * a.shared.size || a.place - b.place);
  return ranked.slice(0, count).map(({ demo }) => demo).reverse();
}
`;

/** The declarations that `code` uses, directly or through each other. */
export function runtimeFor(code: string): string[] {
  const declarations = SOURCE.trim()
    .split("\n\n")
    .map((source) => ({ source, name: /^(?:function|type|let) (\w+)/m.exec(source)?.[1] }));
  const used = new Set<string>();
  function visit(text: string): void {
    const bare = withoutStrings(text.replace(/^ *\/\*\*.*\*\/$/gm, ""));
    for (const { source, name } of declarations) {
      if (used.has(source) || !new RegExp(`(?<![\\w.])${name}\\b(?!:)`).test(bare)) continue;
      used.add(source);
      visit(source);
    }
  }
  visit(code);
  return declarations.map(({ source }) => source).filter((source) => used.has(source));
}
