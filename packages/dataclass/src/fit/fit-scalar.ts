import { excerpt } from "@kit/core/internal";
import { isExact, JSON_NUMBER, literalOf } from "../read/literals.js";
import { Bare, type Path, type Repair, repair } from "../read/loose.js";
import { choicesOf } from "../schema/alternatives.js";
import type { JsonSchema } from "../schema/schema.js";

export interface Fit {
  value: unknown;
  /** Whether the types are right. Ranges, patterns and refinements are left to the schema itself. */
  fits: boolean;
  repairs: Repair[];
  /** Why no validator may be given the value. */
  fault?: { path: Path; problem: string };
}

export const BOOLEANS = new Map([
  ["true", true],
  ["yes", true],
  ["false", false],
  ["no", false],
]);

// `A-` and `A` are different labels, so only a separator between words is passed over.
const foldLabel = (label: string) =>
  label
    .trim()
    .toLowerCase()
    .replace(/(?<=\p{L})[ _-](?=\p{L})/gu, " ");

/** A label without the brackets of a multiple-choice option: `B` for `(B)`, `[B]` and `B)`. */
export function withoutBrackets(label: string): string {
  const [, round, square, lettered] = /^(?:\(([^()]+)\)|\[([^[\]]+)\]|([\p{L}\d])\))$/u.exec(label) ?? [];
  const inner = round ?? square ?? lettered;
  return inner !== undefined && /[\p{L}\d]/u.test(inner) ? inner : label;
}

/** The choices that a text spells, but for case and separators; or if there are none, but for brackets too. */
function choicesSpelt(text: string, choices: readonly unknown[]): unknown[] {
  const folded = foldLabel(text);
  const alike = choices.filter((choice) => foldLabel(String(choice)) === folded);
  if (alike.length > 0) return alike;
  const bare = withoutBrackets(folded);
  // In accounts, `(5)` is minus five.
  if (choices.includes(`-${bare}`)) return [];
  return choices.filter((choice) => typeof choice === "string" && withoutBrackets(foldLabel(choice)) === bare);
}

/** A number as JSON spells it. `1,234` is read only as an integer: elsewhere the comma may be a decimal one. */
function digitsOf(text: string, integer: boolean): string | undefined {
  const trimmed = text.trim().replace(/^\+(?=\d)/, "");
  const grouped = /^-?[1-9]\d{0,2}(?:,\d{3}){1,9}(?:\.\d+)?$/.test(trimmed) && (integer || /,.*[,.]/.test(trimmed));
  const digits = (grouped ? trimmed.replaceAll(",", "") : trimmed).replace(/^(-?)\./, "$10.");
  return JSON_NUMBER.test(digits) ? digits : undefined;
}

function only<T>(values: T[]): T | undefined {
  return values.length === 1 ? values[0] : undefined;
}

/** Gives a scalar the type that its schema wants (`"12"` as 12, `Negative` as `negative`), where nothing is lost. */
export function fitScalar(scalar: string | Bare | null, schema: JsonSchema, path: Path): Fit {
  const text = scalar instanceof Bare ? scalar.text : String(scalar);
  const plain = scalar instanceof Bare ? literalOf(text) : scalar;
  const inJson = scalar instanceof Bare && scalar.inJson;
  const as = (value: unknown, respelt = value !== plain): Fit => {
    if (value === undefined) return { value: plain, fits: false, repairs: [] };
    const repairs = respelt ? [repair("converted", `${excerpt(text)} as ${excerpt([value]).slice(1, -1)}`, path)] : [];
    return { value, fits: true, repairs };
  };
  const tooLarge = (): Fit => {
    const problem = `${excerpt(text)} is too large for a number. Make the field a string`;
    return { ...as(undefined), fault: { path, problem } };
  };

  const choices = choicesOf(schema);
  if (choices?.includes(plain) && (inJson || !choices.includes(text))) return as(plain);
  if (scalar === null || (inJson && text === "null")) {
    return as(!choices && (schema.type ?? "null") === "null" ? null : undefined);
  }
  if (choices?.includes(text)) return as(text);
  if (choices) return as(only(choicesSpelt(text, choices)));

  switch (schema.type) {
    case "string":
      if (plain === null || (inJson && typeof plain === "boolean")) return as(undefined);
      return as(text, inJson && JSON_NUMBER.test(text));
    case "number":
    case "integer": {
      const digits = digitsOf(text, schema.type === "integer");
      if (digits !== undefined && !isExact(digits)) return tooLarge();
      if (digits === undefined || (schema.type === "integer" && !Number.isInteger(Number(digits))))
        return as(undefined);
      // Outside JSON, `1.10` stays text where it may.
      return as(Number(digits), typeof plain !== "number" || (!inJson && String(plain) !== text));
    }
    case "boolean":
      return as(BOOLEANS.get(text.trim().toLowerCase()));
    case "null":
      return as(plain === null ? null : undefined);
    case undefined:
      if (inJson && JSON_NUMBER.test(text) && !isExact(text)) return tooLarge();
      return as(typeof plain === "number" && !inJson && String(plain) !== text ? text : plain, false);
    default:
      return as(undefined);
  }
}
