import { toText } from "../../values/to-text.js";
import { align, cellText } from "./align.js";
import { type Lineage, unusedName } from "./lineage.js";

export type Cell = string | number | boolean;

interface Column {
  step: string;
  field: string;
}

/** Every step's fields. A step that only a later path has goes before the steps that follow it there. */
function columnsOf(lineages: readonly Lineage[]): Column[] {
  const steps: { step: string; names: Set<string> }[] = [];
  for (const lineage of lineages) {
    let following = steps.length;
    for (const { step, fields } of lineage.toReversed()) {
      const known = steps.findIndex((entry) => entry.step === step);
      if (known >= 0) following = known;
      else steps.splice(following, 0, { step, names: new Set() });
      for (const name of Object.keys(fields)) steps[following]?.names.add(name);
    }
  }
  return steps.flatMap(({ step, names }) => [...names].map((field) => ({ step, field })));
}

function cellOf(lineage: Lineage, { step, field }: Column): Cell {
  const fields = lineage.find((entry) => entry.step === step)?.fields ?? {};
  const value = Object.hasOwn(fields, field) ? fields[field] : undefined;
  return typeof value === "number" || typeof value === "boolean" ? value : toText(value ?? "");
}

export function lineageRows(lineages: readonly Lineage[]): Record<string, Cell>[] {
  const columns = new Map<string, Column>();
  for (const column of columnsOf(lineages)) {
    const key = unusedName(`${column.step}.${column.field}`, (name) => columns.has(name));
    columns.set(key, column);
  }
  return lineages.map((lineage) =>
    Object.fromEntries([...columns].map(([key, column]) => [key, cellOf(lineage, column)])),
  );
}

export function lineageTable(lineages: readonly Lineage[], cellLength: number): string {
  const columns = columnsOf(lineages);
  if (columns.length === 0) return "";
  const body = lineages.map((lineage) => columns.map((column) => cellOf(lineage, column)));
  const lines = [
    columns.map(({ step }, index) => (step === columns[index - 1]?.step ? "" : step)),
    columns.map(({ field }) => field),
    ...body,
  ];
  const right = columns.map((_, index) => body.every((row) => typeof row[index] === "number" || row[index] === ""));
  const texts = lines.map((line) => line.map((cell) => cellText(cell, cellLength)));
  return align(texts, { headings: 2, right });
}
