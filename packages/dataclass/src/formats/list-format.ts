import { findJson } from "../json/find-json.js";
import { Bare, type Candidate, repair } from "../read/loose.js";
import { unfenced } from "./fenced-blocks.js";
import type { Format } from "./format.js";

const BULLET = /^(\s*)(?:[-*•+]|\d{1,4}[.)])\s+(?=\S)/;

const unclear = (message: string): Candidate[] => [
  { value: undefined, repairs: [], fault: { code: "reply_ambiguous", message } },
];

function itemOf(text: string): Bare | string {
  const trimmed = text.trim();
  return /^"([^"]*)"$/.exec(trimmed)?.[1] ?? new Bare(trimmed);
}

function bulleted(lines: string[]): Candidate[] {
  const first = lines.findIndex((line) => BULLET.test(line));
  const last = lines.findLastIndex((line) => BULLET.test(line));
  const margin = (lines[first] as string).search(/\S/);
  const items: string[] = [];
  let used = 0;
  for (const [offset, line] of lines.slice(first).entries()) {
    const bullet = BULLET.exec(line);
    const indent = line.search(/\S/);
    if (bullet && indent === margin) items.push(line.slice(bullet[0].length));
    else if (!bullet && indent > margin) items.push(`${items.pop()} ${line.trim()}`);
    else if (first + offset > last) break;
    else return unclear("The reply holds several lists, or lists within a list.");
    used++;
  }
  return [
    { value: items.map(itemOf), repairs: used < lines.length ? [repair("extracted", "text around the list")] : [] },
  ];
}

function find(answer: string): Candidate[] {
  const all = unfenced(answer).split(/\r?\n/);
  const lines = all.filter((line) => line.trim() !== "");
  if (lines.some((line) => BULLET.test(line))) return bulleted(lines);
  const json = findJson(answer);
  if (json.length > 0) return json;

  const introduced = lines.length > 1 && lines[0]?.trimEnd().endsWith(":");
  const [line, ...others] = introduced ? lines.slice(1) : lines;
  // A sentence is no list, though a refusal would make a fine list of one.
  if (!line || [line, ...others].some((text) => /[.!?:]$|: |^(?:I|sorry|no|none|nothing|there) /i.test(text.trim())))
    return [];
  if (others.length === 0 && /\d,\d{3}\b/.test(line)) return unclear("The reply's commas may part items or thousands.");
  const items = others.length > 0 ? [line, ...others] : (line.match(/(?:"[^"]{0,1000}"|[^,]){1,10000}/g) ?? []);
  if (others.length === 0 && (line.length > 10_000 || /, (?:and|or) /.test(line))) return [];
  return [{ value: items.map(itemOf), repairs: [repair("syntax", "a list without bullets")] }];
}

export const LIST_FORMAT: Format = { name: "list", lineBased: true, find };
