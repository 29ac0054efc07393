import { printParseErrorCode, visit } from "jsonc-parser";
import { unreadable } from "../../table/messages.js";

/** JSON as it was written: `JSON.parse` would round a long number, reorder keys and forget the lines. */
export type JsonValue = JsonScalar | JsonList | JsonObject;
type JsonScalar = { kind: "string" | "literal"; line: number; text: string };
export type JsonList = { kind: "list"; line: number; items: JsonValue[] };
export type JsonObject = { kind: "object"; line: number; keys: string[]; items: JsonValue[] };

const DEEPEST = 100;

/** Comments and trailing commas are allowed, since they can mean nothing else. `firstLine` is where `text` starts. */
export function readJsonValue(text: string, path: string, firstLine = 1): JsonValue {
  const root: JsonList = { kind: "list", line: firstLine, items: [] };
  const open: (JsonList | JsonObject)[] = [root];
  const add = (value: JsonValue) => void open.at(-1)?.items.push(value);
  function begin(value: JsonList | JsonObject) {
    add(value);
    if (open.push(value) > DEEPEST) throw unreadable(`${path} is nested too deeply on line ${value.line}. Flatten it.`);
  }
  const end = () => void open.pop();

  visit(
    text,
    {
      onArrayBegin: (_offset, _length, line) => begin({ kind: "list", line: firstLine + line, items: [] }),
      onObjectBegin: (_offset, _length, line) => begin({ kind: "object", line: firstLine + line, keys: [], items: [] }),
      onObjectProperty: (key) => void (open.at(-1) as JsonObject).keys.push(key),
      onLiteralValue: (value: unknown, offset, length, line) =>
        add(
          typeof value === "string"
            ? { kind: "string", line: firstLine + line, text: value }
            : { kind: "literal", line: firstLine + line, text: text.slice(offset, offset + length) },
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
