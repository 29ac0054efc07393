import { isRecord, toText } from "@kit/core/internal";
import { labelPairs } from "./confusion-table.js";
import { leavesOf } from "./field-match.js";
import { isEmpty, ownField, structured } from "./same-value.js";
import { labelSets } from "./set-match.js";
import { type Answered, loneValues, type TaskKind, taskKindOf } from "./task-kind.js";

/** A label, or a field's value, that a row's target or its output has. */
export interface ComparedValue {
  /** The label, or the field without positions in lists, such as `items[].sku`. */
  name: string;
  /** Where a field's value is, such as `items[0].sku`. */
  path?: string;
  wanted?: string;
  given?: string;
  isRight: boolean;
}

/** How well one label or one field was answered. A share of nothing is 0, as in the metrics. */
export interface PartScore {
  name: string;
  /** How many rows' targets have it. */
  rows: number;
  /** How many times it was given. */
  given: number;
  precision: number;
  recall: number;
  f1: number;
}

export interface Breakdown {
  kind: TaskKind;
  /** The share of the rows that have no mistake. */
  exactlyRight: number;
  /** Each label or field, the commonest first. Those that only outputs have come last. */
  parts: PartScore[];
  /** One for each row, in their order. */
  rows: { isRight: boolean; values: ComparedValue[] }[];
}

function compareLabel(rows: readonly Answered[]): ComparedValue[][] {
  return labelPairs(rows).map(([wanted, given], index) => {
    const failed = rows[index]?.output === undefined;
    if (wanted === given && !failed) return [{ name: wanted, wanted, given, isRight: true }];
    const missed = { name: wanted, wanted, isRight: false };
    return failed ? [missed] : [missed, { name: given, given, isRight: false }];
  });
}

function compareLabels(rows: readonly Answered[]): ComparedValue[][] {
  const sets = rows.map(({ output, target }) => labelSets(output, target));
  // Letter case doesn't count, so a label goes by one of its spellings, and by a target's if it can.
  const names = new Map([...sets.flatMap(({ given }) => [...given]), ...sets.flatMap(({ goal }) => [...goal])]);
  return sets.map(({ goal, given }) =>
    [...new Set([...goal.keys(), ...given.keys()])].map((key) => ({
      name: names.get(key) as string,
      wanted: goal.get(key),
      given: given.get(key),
      isRight: goal.has(key) && given.has(key),
    })),
  );
}

/** A field that no target has and every output fills, such as an explanation, is no part of the task. */
function withoutSideFields(rows: readonly Answered[]): readonly Answered[] {
  const targets = rows.map(({ target }) => structured(target)).filter(isRecord);
  if (targets.length === 0) return loneValues(rows) ?? rows;
  const outputs = rows.map(({ output }) => output).filter(isRecord);
  const side = Object.keys(outputs[0] ?? {}).filter(
    (name) =>
      !targets.some((target) => Object.hasOwn(target, name)) &&
      outputs.every((output) => !isEmpty(ownField(output, name))),
  );
  return rows.map(({ target, output }) => ({
    target,
    output: isRecord(output)
      ? Object.fromEntries(Object.entries(output).filter(([name]) => !side.includes(name)))
      : output,
  }));
}

function compareFields(rows: readonly Answered[]): ComparedValue[][] {
  const textOf = (value: unknown) => (value === undefined ? undefined : toText(value));
  return withoutSideFields(rows).map(({ target, output }) =>
    leavesOf({ target: structured(target) ?? null, output }, undefined).map(({ path, got, wanted, isRight }) => ({
      name: path.replace(/\[\d+\]/g, "[]"),
      path,
      wanted: textOf(wanted),
      given: textOf(got),
      isRight,
    })),
  );
}

const share = (part: number, whole: number) => (whole > 0 ? part / whole : 0);

function scoreParts(rows: readonly ComparedValue[][]): PartScore[] {
  const tallies = new Map<string, { rows: Set<number>; wanted: number; given: number; right: number }>();
  for (const [row, values] of rows.entries()) {
    for (const { name, wanted, given, isRight } of values) {
      const tally = tallies.get(name) ?? { rows: new Set(), wanted: 0, given: 0, right: 0 };
      tallies.set(name, tally);
      if (wanted !== undefined) tally.rows.add(row);
      tally.wanted += Number(wanted !== undefined);
      tally.given += Number(given !== undefined);
      tally.right += Number(isRight);
    }
  }
  const parts = [...tallies].map(([name, { rows: having, wanted, given, right }]) => ({
    name,
    rows: having.size,
    given,
    precision: share(right, given),
    recall: share(right, wanted),
    f1: share(2 * right, wanted + given),
  }));
  return parts.sort((a, b) => b.rows - a.rows || (a.name < b.name ? -1 : 1));
}

/**
 * The precision, recall and F1 of each label or field, and the share of rows that are exactly right. One label is compared
 * as `exactMatch` does it, lists of labels as `setMatch` does, and fields as `fieldMatch` does. Free text and numbers give
 * undefined. To compare two programs, give the `kind` of the first one's breakdown to the second.
 */
export function breakdownOf(rows: readonly Answered[], kind = taskKindOf(rows)): Breakdown | undefined {
  if (kind === undefined) return undefined;
  const compareLone = kind === "label" ? compareLabel : compareLabels;
  const compared = kind === "fields" ? compareFields(rows) : compareLone(loneValues(rows) ?? rows);
  const judged = compared.map((values, index) => ({
    isRight: rows[index]?.output !== undefined && values.every(({ isRight }) => isRight),
    values,
  }));
  const exactlyRight = share(judged.filter(({ isRight }) => isRight).length, rows.length);
  return { kind, exactlyRight, parts: scoreParts(compared), rows: judged };
}
