// Values as TypeScript. Users' text enters the module only through here, and so only ever stands inside a string.
import { isRecord } from "@kit/core/internal";

const WIDTH = 100;
/** The SDKs' types want one of a few words under these keys, and not any string. */
const CONSTANTS = ["type", "reasoning_effort"];

export const indented = (code: string) => code.replace(/^(?=.)/gm, "  ");

/** Items between brackets: on one line if they fit, and otherwise one to a line. */
export function listed(open: string, items: readonly string[], close: string): string {
  const pad = open.endsWith("{") && items.length > 0 ? " " : "";
  const line = `${open}${pad}${items.join(", ")}${pad}${close}`;
  if (line.length <= WIDTH && !line.includes("\n")) return line;
  return `${open}\n${items.map((item) => `${indented(item)},\n`).join("")}${close}`;
}

/** JSON leaves these characters as they are, although they end a line of code or reorder how it is shown. */
export const quoted = (text: string) =>
  JSON.stringify(text).replace(
    /[\u0085\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export const keyOf = (name: string) => (/^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name));

/** A long text gets a line of code for each of its lines, so that a changed rule is one changed line in a diff. */
function textLiteral(text: string): string {
  if (text.length <= WIDTH / 2 || !text.includes("\n")) return quoted(text);
  return `[\n${text
    .split("\n")
    .map((line) => `  ${quoted(line)},\n`)
    .join("")}].join("\\n")`;
}

/** With `forSdk`, the values of `type` keep their literal types. */
export function literal(value: unknown, forSdk = false, isConstant = false): string {
  if (typeof value === "string") return isConstant ? `${quoted(value)} as const` : textLiteral(value);
  if (Array.isArray(value))
    return listed(
      "[",
      value.map((item) => literal(item, forSdk, isConstant)),
      "]",
    );
  if (!isRecord(value)) return String(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  const written = fields.map(([name, field]) => {
    // Without brackets, this key would set the object's prototype.
    const key = name === "__proto__" ? `[${quoted(name)}]` : keyOf(name);
    return `${key}: ${literal(field, forSdk, forSdk && CONSTANTS.includes(name))}`;
  });
  return listed("{", written, "}");
}
