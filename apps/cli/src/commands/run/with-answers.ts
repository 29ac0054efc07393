import { excerpt, isRecord, toText } from "@kit/core/internal";
import type { Table } from "@kit/datasets";
import type { Answer } from "./answer-rows.js";

/**
 * The table with a column for each of the program's `fields` (or one, for a plain value) and one for errors. A cascade
 * also gets one for the part that answered. A column of that name is filled only if it is empty, so nothing is overwritten.
 */
export function withAnswers(
  table: Table,
  fields: readonly string[] | undefined,
  answers: readonly Answer[],
  isCascade = false,
) {
  const columns = [...table.columns];
  const claimed = new Set<string>();
  const isFree = (name: string) =>
    !claimed.has(name) && (!table.columns.includes(name) || table.rows.every((row) => !row[name]?.trim()));

  function claim(wanted: string, otherwise: string): string {
    let name = isFree(wanted) ? wanted : otherwise;
    for (let copy = 2; !isFree(name); copy++) name = `${otherwise}_${copy}`;
    claimed.add(name);
    if (!columns.includes(name)) columns.push(name);
    return name;
  }
  const outputs = (fields ?? ["output"]).map((field) => ({ field, column: claim(field, `${field}_predicted`) }));
  const sourceColumn = isCascade ? claim("answered_by", "kit_answered_by") : undefined;
  const errorColumn = claim("error", "kit_error");

  function cellsOf(answer: Answer): [string, string][] {
    const output = "output" in answer ? answer.output : undefined;
    const cell = (field: string) => toText((fields && isRecord(output) ? output[field] : output) ?? "");
    const error = "error" in answer ? excerpt(answer.error.message, 300) : "";
    const cells = outputs.map(({ field, column }): [string, string] => [column, cell(field)]);
    if (sourceColumn) cells.push([sourceColumn, ("output" in answer && answer.answeredBy) || ""]);
    return [...cells, [errorColumn, error]];
  }
  const rows = answers.map((answer, index) => ({ ...table.rows[index], ...Object.fromEntries(cellsOf(answer)) }));
  return {
    columns,
    rows,
    source: table.source,
    answerColumns: outputs.map(({ column }) => column),
    sourceColumn,
    errorColumn,
  };
}
