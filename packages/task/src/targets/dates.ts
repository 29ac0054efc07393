// Columns that hold dates or times of day.
import type { JsonSchema } from "@kit/dataclass";
import { type Column, saysNone, type Target, textOf, withGaps } from "./target.js";

const LANGUAGES = ["en", "de", "fr", "es", "it", "pt", "nl", "sv", "da", "nb", "pl", "tr", "id", "ru"];
const CLOCK = "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.0+)?)? ?(?<half>[ap]\\.?m\\.?)?";
const WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
const DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th|er|\\.)?";
const CALENDARS = [
  "(?<year>\\d{4})[-/.年년] ?(?<month>\\d{1,2})[-/.月월] ?(?<day>\\d{1,2})[日일.]?",
  "(?<first>\\d{1,2})(?<mark>[-/.]) ?(?<next>\\d{1,2})\\k<mark> ?(?<year>\\d{4})",
  // With a short year, only slashes or padded numbers tell a date from a version such as 1.2.24.
  "(?=\\d+/|\\d\\d\\.\\d\\d)(?<first>\\d{1,2})(?<mark>[/.])(?<next>\\d{1,2})\\k<mark>(?<year>\\d\\d)",
  `${WEEKDAY}${DAY}(?: of| de)?[ -](?<name>\\p{L}{3,12})\\.?,?(?: de)?[ -](?<year>\\d{4})`,
  `${WEEKDAY}(?<name>\\p{L}{3,12})\\.? ${DAY},? (?<year>\\d{4})`,
];
const FORMS = [...CALENDARS.map((calendar) => `${calendar}(?:(?:t|,? | at )${CLOCK}z?)?`), CLOCK].map(
  (form) => new RegExp(`^${form}$`, "u"),
);

const padded = (number: number | string) => String(number).padStart(2, "0");

type Parts = Partial<Record<string, string>>;

let monthNumbers: Map<string, number> | undefined;

/** The number of a month, by its long or short name in one of the usual languages. */
function monthNamed(name: string): number {
  const namesIn = (language: string, month: "long" | "short") => {
    const format = new Intl.DateTimeFormat(language, { day: "numeric", month, timeZone: "UTC" });
    return Array.from({ length: 12 }, (_, index) => {
      const part = format.formatToParts(Date.UTC(2026, index, 1)).find(({ type }) => type === "month");
      return [String(part?.value).toLowerCase().replace(".", ""), index + 1] as const;
    });
  };
  monthNumbers ??= new Map(
    LANGUAGES.toReversed().flatMap((each) => [...namesIn(each, "short"), ...namesIn(each, "long")]),
  );
  return monthNumbers.get(name) ?? 0;
}

/** A year of two digits lies between 1950 and 2049. */
const fullYear = (year = "") => (year.length === 2 ? `${Number(year) < 50 ? 20 : 19}${year}` : year);

function calendarPart({ year, month, day, first, next, name }: Parts, dayFirst?: boolean): string | undefined {
  const named = name && monthNamed(name);
  // Without the column's order, only a number above 12 shows which is the day.
  if (first && dayFirst === undefined && first !== next && Number(first) <= 12 && Number(next) <= 12) return undefined;
  const [numberedDay, numberedMonth] = (dayFirst ?? Number(first) > 12) ? [first, next] : [next, first];
  const date = `${fullYear(year)}-${padded(month ?? named ?? numberedMonth ?? 0)}-${padded(day ?? numberedDay ?? 0)}`;
  return new Date(`${date}T00:00Z`).toJSON()?.startsWith(date) ? date : undefined;
}

function clockPart({ hour, minute, second = "00", half }: Parts): string | undefined {
  const hours = half ? (Number(hour) % 12) + (half.startsWith("p") ? 12 : 0) : Number(hour);
  if (Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return undefined;
  return `${padded(hours)}:${minute}${second === "00" ? "" : `:${second}`}`;
}

/** A date, a time of day or both in the form `2026-03-01T14:30`, when the whole text is one. */
export function dateIn(text: string, dayFirst?: boolean): string | undefined {
  const lower = text.trim().toLowerCase();
  for (const form of lower.length <= 50 ? FORMS : []) {
    const parts = form.exec(lower)?.groups;
    if (!parts) continue;
    const pieces = [...(parts.year ? [calendarPart(parts, dayFirst)] : []), ...(parts.hour ? [clockPart(parts)] : [])];
    return pieces.includes(undefined) ? undefined : pieces.join("T");
  }
  return undefined;
}

/** The pattern that these dates or times follow, such as `YYYY-MM-DD`. */
export function formOf(dates: readonly string[]): string {
  const has = (pattern: RegExp) => dates.some((date) => pattern.test(date));
  const clock = has(/:\d\d:/) ? "HH:MM:SS" : "HH:MM";
  return [has(/-/) && "YYYY-MM-DD", has(/:/) && clock].filter(Boolean).join("T");
}

/** Whether a field's schema wants the ISO form: by its format, or by the description that an inferred one has. */
export const asksForIsoDate = ({ format, description = "" }: JsonSchema) =>
  format === "date" || /^as (?:YYYY|HH)/.test(description);

/** The column as dates, if that is what it holds. The model is asked for the ISO form, however the file writes them. */
export function dateTarget(column: Column): Target | undefined {
  const { name, dates, warn } = column;
  const texts = column.texts.filter((text) => !saysNone(text));
  // Those who part a date with full stops put the day first.
  const hasStops = texts.every((text) => /^\d{1,2}\.\s?\d/.test(text));
  const possible = dates ? [dates === "day-first"] : hasStops ? [true] : [undefined, true, false];
  const orders = possible.filter((order) => texts.every((text) => dateIn(text, order)));
  if (texts.length === 0 || orders.length === 0) return undefined;
  if (orders[0] === true && orders[1] === false) {
    warn(
      `${name} has dates such as "${texts[0]}", and none shows whether the day or the month comes first, so they are compared as text. Say which with --dates day-first or month-first.`,
    );
    return { kind: { kind: "text", long: false }, schema: { type: "string" }, read: textOf };
  }

  const dayFirst = orders.length === 3 ? undefined : orders.at(-1);
  const read = (cell: unknown) => dateIn(textOf(cell), dayFirst) ?? cell;
  const form = formOf(texts.map((text) => String(read(text))));
  const target: Target = {
    kind: { kind: "date", form, ...(dayFirst !== undefined && { dayFirst }) },
    schema: { type: "string", description: `as ${form}` },
    read,
  };
  return withGaps(target, column);
}
