import { CUT_OFF, MAX_DEPTH, TOO_DEEP } from "../read/limits.js";
import { Bare, type Candidate, type Loose } from "../read/loose.js";
import { alternativesOf, fieldNamesOf, fieldOf, foldName, itemOf } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";
import type { Format } from "./format.js";

interface Reading {
  root: JsonSchema;
  fault?: Candidate["fault"];
}

type Element = { name: string; content: string; start: number; end: number };

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
const ENTITY = /&(lt|gt|amp|quot|apos|#\d{1,6}|#x[\da-fA-F]{1,5});/g;

/** The outermost elements with wanted names. Other tags are passed over, so a wrapper or stray markup does no harm. */
function elementsOf(text: string, wanted: (name: string) => boolean, reading: Reading): Element[] {
  const elements: Element[] = [];
  const tags = /<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<!--[\s\S]*?(?:-->|$)|<(\/?)([\p{L}_][\p{L}\d_.-]*)(\s[^<>]*|\/)?>/gu;
  let open: { name: string; at: number; start: number; depth: number } | undefined;
  for (const { 0: tag, 1: closing, 2: name, 3: rest, index } of text.matchAll(tags)) {
    if (!name || (open ? foldName(name) !== foldName(open.name) : closing || !wanted(name))) continue;
    if (rest?.endsWith("/")) {
      if (!open) elements.push({ name, content: "", start: index, end: index + tag.length });
    } else if (!open) {
      open = { name, at: index, start: index + tag.length, depth: 1 };
    } else {
      open.depth += closing ? -1 : 1;
      if (open.depth > MAX_DEPTH) reading.fault = TOO_DEEP;
      if (open.depth > MAX_DEPTH) return [];
      if (open.depth > 0) continue;
      elements.push({
        name: open.name,
        content: text.slice(open.start, index),
        start: open.at,
        end: index + tag.length,
      });
      open = undefined;
    }
  }
  if (!open) return elements;
  reading.fault ??= {
    ...CUT_OFF,
    message: `The reply never closes <${open.name}>. If it was cut off, raise maxTokens.`,
  };
  return [
    ...elements,
    {
      name: open.name,
      content: text.slice(open.start).replace(/<[^<>\s]{0,100}$/, ""),
      start: open.at,
      end: text.length,
    },
  ];
}

function textOf(content: string): string {
  const text = content.trim();
  if (text.startsWith("<![CDATA[") && text.indexOf("]]>") === text.length - 3) return text.slice(9, -3);
  // Text with a raw `<` or `&` was not escaped, so what looks like an entity in it is meant as it stands.
  if (/[<&]/.test(text.replace(ENTITY, ""))) return text;
  return text.replace(
    ENTITY,
    (_all, name: string) => ENTITIES[name] ?? String.fromCodePoint(Number(`0${name.slice(1)}`)),
  );
}

function readFields(text: string, schema: JsonSchema, depth: number, reading: Reading): Map<string, Loose> {
  const names = new Map(fieldNamesOf(schema, reading.root).map((name) => [foldName(name), name]));
  const groups = new Map<string, string[]>();
  for (const element of elementsOf(text, (name) => names.size === 0 || names.has(foldName(name)), reading)) {
    const name = names.get(foldName(element.name)) ?? element.name;
    groups
      .set(name, groups.get(name) ?? [])
      .get(name)
      ?.push(element.content);
  }
  const options = alternativesOf(schema, reading.root).filter(({ type }) => (type ?? "object") === "object");
  const fields = [...groups].map(([name, contents]): [string, Loose] => {
    const anyOf = options.flatMap<JsonSchema>((option) => fieldOf(option, name) ?? []);
    const field = anyOf.length === 1 ? (anyOf[0] as JsonSchema) : { anyOf };
    if (contents.length === 1) return [name, readContent(contents[0] as string, field, depth + 1, reading)];
    const list = alternativesOf(field, reading.root).find(({ type }) => type === "array");
    if (list)
      return [name, contents.map((content, index) => readContent(content, itemOf(list, index), depth + 1, reading))];
    if (new Set(contents.map(textOf)).size > 1) {
      reading.fault ??= { code: "reply_ambiguous", message: `The reply gives <${name}> more than once.` };
    }
    return [name, readContent(contents[0] as string, field, depth + 1, reading)];
  });
  return new Map(fields);
}

function readContent(content: string, schema: JsonSchema, depth: number, reading: Reading): Loose {
  if (depth > MAX_DEPTH) reading.fault = TOO_DEEP;
  if (reading.fault === TOO_DEEP) return null;
  const options = alternativesOf(schema, reading.root);
  const allows = (wanted: string) => options.find(({ type }) => type === wanted);
  const empty = content.trim() === "";
  if (empty && allows("null")) return null;
  const list = allows("array");
  if (list && (empty || content.trimStart().startsWith("<"))) {
    const items = elementsOf(content, () => true, reading);
    const gaps = [...items, undefined].map((item, index) => content.slice(items[index - 1]?.end, item?.start));
    if (gaps.some((gap) => !/^(?:<!--[^<>]*-->)?$/.test(gap.trim()))) {
      reading.fault ??= { code: "reply_unreadable", message: "The reply has text between the items of a list." };
    }
    // The fields of one object, with no tag around them, are one item.
    const names = fieldNamesOf(itemOf(list, 0), reading.root);
    const contents = items.some(({ name }) => names.includes(name)) ? [content] : items.map((item) => item.content);
    return contents.map((item, index) => readContent(item, itemOf(list, index), depth + 1, reading));
  }
  if (allows("object") && (empty || content.includes("<"))) return readFields(content, schema, depth, reading);
  const text = textOf(content);
  return allows("string") && options.length === 1 ? text : new Bare(text);
}

function find(answer: string, schema: JsonSchema): Candidate[] {
  const reading: Reading = { root: schema };
  const value = readFields(answer, schema, 0, reading);
  return value.size === 0 && !reading.fault ? [] : [{ value, repairs: [], fault: reading.fault }];
}

export const XML_FORMAT: Format = { name: "tag of the schema", tagged: true, find };
