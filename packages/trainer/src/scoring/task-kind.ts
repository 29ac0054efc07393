// A result does not say what kind of task it had, so this is told from its targets and outputs.
import { isRecord, toText } from "@kit/core/internal";
import { isEmpty, ownField, sameValue, structured } from "./same-value.js";
import { labelsOf } from "./set-match.js";

/** One label for each row, a list of labels, or named fields. */
export type TaskKind = "label" | "labels" | "fields";

export interface Answered {
  target: unknown;
  /** Missing when the row failed. */
  output?: unknown;
}

const LONGEST_LABEL = 100;
/** Labels repeat: there are at most this many different ones for each time that one is used. */
const MOST_DISTINCT = 0.75;
/** A name such as `card_arrival` is a label even where the rows are too few for it to repeat. */
const LABEL_NAME = /^\p{L}+(?:_[\p{L}\p{N}?]+)+$/u;
/** A number, an amount or a date. */
const FIGURE = /^[^\p{L}\d]*\d\P{L}*$/u;

const fieldNames = (values: readonly unknown[]) => [
  ...new Set(values.flatMap((value) => (isRecord(value) ? Object.keys(value) : []))),
];

const fieldIn = (value: unknown, name?: string) =>
  name !== undefined && isRecord(value) ? ownField(value, name) : value;

/** Each row's one wanted value and its answer, out of their objects. Undefined when the targets have several fields. */
export function loneValues(rows: readonly Answered[]): Answered[] | undefined {
  const [name, ...others] = fieldNames(rows.map(({ target }) => structured(target)));
  if (others.length > 0) return undefined;
  // A bare target is compared with the field of the outputs that agrees with it most often.
  const agreements = (field: string) =>
    rows.filter(({ target, output }) => sameValue(fieldIn(output, field), target)).length;
  const candidates = name === undefined ? fieldNames(rows.map(({ output }) => output)) : [name];
  const [best] = candidates.map((field) => ({ field, count: agreements(field) })).sort((a, b) => b.count - a.count);
  return rows.map(({ target, output }) => ({
    target: name === undefined ? target : fieldIn(structured(target), name),
    output:
      output === undefined
        ? undefined
        : (fieldIn(name === undefined ? output : structured(output), best?.field) ?? null),
  }));
}

function areLabels(texts: readonly string[]): boolean {
  const distinct = [...new Set(texts)];
  if (distinct.length === 0 || distinct.some(({ length }) => length > LONGEST_LABEL)) return false;
  const named = distinct.filter((text) => LABEL_NAME.test(text));
  return distinct.length <= MOST_DISTINCT * texts.length || named.length > distinct.length / 2;
}

/** Undefined for free text, for numbers other than the labels 0 and 1, and for rows without targets. */
export function taskKindOf(rows: readonly Answered[]): TaskKind | undefined {
  const lone = loneValues(rows);
  if (!lone) return "fields";
  const targets = lone.map(({ target }) => structured(target)).filter((target) => !isEmpty(target));
  if (targets.flat().some((item) => typeof item === "object" && item !== null)) return "fields";

  const hasLists = targets.some(Array.isArray) || lone.some(({ output }) => Array.isArray(output));
  const texts = targets.map((target) => toText(target).trim());
  if (hasLists || texts.some((text) => /[;|]|^\['/.test(text))) {
    const items = targets.flatMap((target) => [...labelsOf(target).keys()]);
    if (areLabels(items) && (hasLists || new Set(items).size <= new Set(texts).size)) return "labels";
    if (targets.some(Array.isArray)) return "fields";
  }
  const figures = texts.filter((text) => FIGURE.test(text) && text !== "0" && text !== "1");
  const isNumeric = figures.length > 0 && texts.filter((text) => FIGURE.test(text)).length > 0.9 * texts.length;
  return !isNumeric && areLabels(texts) ? "label" : undefined;
}
