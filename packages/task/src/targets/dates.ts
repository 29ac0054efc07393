// Columns that hold dates or times of day.
import { type Column, type Target, textOf } from "./target.js";

const MONTHS = "january february march april may june july august september october november december".split(" ");
const CLOCK = "(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:\\.0+)?)? ?(?<half>[ap]\\.?m\\.?)?";
const WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
const DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
const CALENDARS = [
  "(?<year>\\d{4})[-/.年](?<month>\\d{1,2})[-/.月](?<day>\\d{1,2})日?",
  "(?<first>\\d{1,2})(?<mark>[-/.])(?<next>\\d{1,2})\\k<mark>(?<year>\\d{4})",
  `${WEEKDAY}${DAY}(?: of)?[ -](?<name>[a-z]{3,9})\\.?,?[ -](?<year>\\d{4})`,
  `${WEEKDAY}(?<name>[a-z]{3,9})\\.? ${DAY},? (?<year>\\d{4})`,
];
const FORMS = [...CALENDARS.map((calendar) => `${calendar}(?:(?:t|,? | at )${CLOCK}z?)?`), CLOCK].map(
  (form) => new RegExp(`^${form}$`),
);

const padded = (number: number | string) => String(number).padStart(2, "0");

type Parts = Partial<Record<string, string>>;

function calendarPart({ year, month, day, first, next, name }: Parts, dayFirst?: boolean): string | undefined {
  const named = name && MONTHS.findIndex((full) => full.startsWith(name)) + 1;
  // Without the column's order, only a number above 12 shows which is the day.
  if (first && dayFirst === undefined && first !== next && Number(first) <= 12 && Number(next) <= 12) return undefined;
  const [numberedDay, numberedMonth] = (dayFirst ?? Number(first) > 12) ? [first, next] : [next, first];
  const date = `${year}-${padded(month ?? named ?? numberedMonth ?? 0)}-${padded(day ?? numberedDay ?? 0)}`;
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

/** The column as dates, if that is what it holds. The model is asked for the ISO form, however the file writes them. */
export function dateTarget({ name, texts, warn }: Column): Target | undefined {
  const orders = [undefined, true, false].filter((order) => texts.every((text) => dateIn(text, order)));
  if (texts.length === 0 || orders.length === 0) return undefined;
  if (orders[0] === true && orders[1] === false) {
    warn(
      `${name} has dates such as "${texts[0]}", and none shows whether the day or the month comes first. They are compared as text; name their form in --schema or --prompt.`,
    );
    return { kind: { kind: "text", long: false }, schema: { type: "string" }, read: textOf };
  }

  const dayFirst = orders.length === 3 ? undefined : orders.at(-1);
  const read = (cell: unknown) => dateIn(textOf(cell), dayFirst) ?? cell;
  const form = formOf(texts.map((text) => String(read(text))));
  return {
    kind: { kind: "date", form, ...(dayFirst !== undefined && { dayFirst }) },
    schema: { type: "string", description: `as ${form}` },
    read,
  };
}
