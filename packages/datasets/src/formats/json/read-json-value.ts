import { KitError } from "@kit/core";
import { printParseErrorCode, visit } from "jsonc-parser";
import { MAX_DEPTH } from "../../table/limits.js";
import { unreadable } from "../../table/messages.js";
import { maskNonFinite } from "./non-finite.js";

/** JSON as it was written: `JSON.parse` would round a long number, reorder keys and forget the lines. */
export type JsonValue = JsonScalar | JsonList | JsonObject;
type JsonScalar = { kind: "string" | "literal"; line: number; text: string };
type JsonList = { kind: "list"; line: number; items: JsonValue[] };
export type JsonObject = { kind: "object"; line: number; keys: string[]; items: JsonValue[] };

/**
 * Comments and trailing commas are allowed, since they can mean nothing else. `firstLine` is where `text` starts.
 * `NaN`, which is how Python marks a missing value, becomes null, and `Infinity` becomes text. `onNonFinite` gets their lines.
 */
export function readJsonValue(
  text: string,
  path: string,
  firstLine = 1,
  onNonFinite?: (line: number) => void,
): JsonValue {
  const root: JsonList = { kind: "list", line: firstLine, items: [] };
  const open: (JsonList | JsonObject)[] = [root];
  const add = (value: JsonValue) => void open.at(-1)?.items.push(value);
  function begin(value: JsonList | JsonObject) {
    add(value);
    if (open.length > MAX_DEPTH) {
      throw unreadable(
        `${path} is nested too deeply on line ${value.line}: the limit is ${MAX_DEPTH} levels. Flatten it.`,
      );
    }
    open.push(value);
  }
  const end = () => void open.pop();
  const { masked, words } = maskNonFinite(text);
  function literalAt(offset: number, length: number, line: number): JsonScalar {
    const word = words?.get(offset);
    if (!word) return { kind: "literal", line, text: text.slice(offset, offset + length) };
    onNonFinite?.(line);
    return word === "NaN" ? { kind: "literal", line, text: "null" } : { kind: "string", line, text: word };
  }

  visit(
    masked,
    {
      onArrayBegin: (_offset, _length, line) => begin({ kind: "list", line: firstLine + line, items: [] }),
      onObjectBegin: (_offset, _length, line) => begin({ kind: "object", line: firstLine + line, keys: [], items: [] }),
      onObjectProperty: (key) => void (open.at(-1) as JsonObject).keys.push(key),
      onLiteralValue: (value: unknown, offset, length, line) =>
        add(
          typeof value === "string"
            ? { kind: "string", line: firstLine + line, text: value }
            : literalAt(offset, length, firstLine + line),
        ),
      onArrayEnd: end,
      onObjectEnd: end,
      onError(code, _offset, _length, line, column) {
        const fault = printParseErrorCode(code)
          .replace(/(?<=.)[A-Z]/g, " $&")
          .toLowerCase();
        throw unreadable(
          `${path} is not valid JSON on line ${firstLine + line}, column ${column + 1}: ${fault}. Mend it.`,
        );
      },
    },
    { allowTrailingComma: true },
  );
  return root.items[0] as JsonValue;
}

/** The list or object that a cell holds as JSON. Undefined if the cell is ordinary text. */
export function nestedValue(cell: string): JsonValue | undefined {
  if (!/^\s*[[{]/.test(cell)) return undefined;
  try {
    return readJsonValue(cell, "A cell");
  } catch (error) {
    if (error instanceof KitError) return undefined;
    throw error;
  }
}

export const memberOf = (value: JsonValue, key: string): JsonValue | undefined =>
  value.kind === "object" ? value.items[value.keys.indexOf(key)] : undefined;

function compact(value: JsonValue): string {
  if (value.kind === "list") return `[${value.items.map(compact)}]`;
  if (value.kind !== "object") return value.kind === "string" ? JSON.stringify(value.text) : value.text;
  return `{${value.items.map((item, index) => `${JSON.stringify(value.keys[index])}:${compact(item)}`)}}`;
}

/** Text as it is, null as an empty cell, and anything else as JSON. */
export function cellOf(value: JsonValue): string {
  if (value.kind === "string") return value.text;
  return value.kind === "literal" && value.text === "null" ? "" : compact(value);
}
