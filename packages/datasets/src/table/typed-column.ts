import { type JsonValue, nestedValue } from "../formats/json/read-json-value.js";
import type { CellValue, StoredValues } from "./table.js";

const NUMBER = /^[-+]?((0|[1-9]\d*)(\.\d+)?|\.\d+)(e[-+]?\d+)?$/i;
const significantDigits = (text: string) => text.replace(/e.*|\D/gi, "").replace(/^0+|(?<!0)0+$/g, "");

/** Undefined for a code such as `007`, and for digits that a JavaScript number would change, such as a long id. */
function exactNumber(text: string): number | undefined {
  if (!NUMBER.test(text)) return undefined;
  const number = Number(text);
  if (/^[-+]?\d+$/.test(text)) return Number.isSafeInteger(number) ? number : undefined;
  // Programs print up to 17 digits of a floating-point number, and those give the same number back.
  const digits = significantDigits(text).length;
  return Number.isFinite(number) && digits <= 17 && (number !== 0 || digits === 0) ? number : undefined;
}

function plainValue(value: JsonValue): CellValue {
  if (value.kind === "list") return value.items.map(plainValue);
  if (value.kind === "object") {
    return Object.fromEntries(value.items.map((item, place) => [value.keys[place], plainValue(item)]));
  }
  if (value.kind === "string") return value.text;
  if (value.text === "null") return null;
  return booleanIn(value.text) ?? exactNumber(value.text) ?? value.text;
}

const booleanIn = (text: string) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === "true" : undefined);

function nestedIn(text: string): CellValue | undefined {
  const value = nestedValue(text);
  return value && plainValue(value);
}

/** The whole column as one type, or undefined as soon as a cell doesn't have that type. */
function readAll(cells: readonly string[], read: (text: string) => CellValue | undefined): CellValue[] | undefined {
  const values: CellValue[] = [];
  for (const cell of cells) {
    const text = cell.trim();
    const value = text === "" ? null : read(text);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values.some((value) => value !== null) ? values : undefined;
}

/** A column's values. They have the types that the file stores, or else the one type that all filled cells show. */
export function typedColumn(cells: readonly string[], stored?: StoredValues): readonly CellValue[] {
  if (!stored) return readAll(cells, exactNumber) ?? readAll(cells, booleanIn) ?? readAll(cells, nestedIn) ?? cells;
  // Text comes from the cell, where a label's spelling may have been tidied.
  return stored.map((value, row) => (value?.kind === "string" ? (cells[row] ?? "") : value ? plainValue(value) : null));
}
