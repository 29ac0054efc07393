import { isRecord, toText } from "@kit/core/internal";

export const percent = (score: number) => `${(score * 100).toFixed(1)}%`;

export const points = (difference: number) => `${difference < 0 ? "−" : "+"}${Math.abs(difference * 100).toFixed(1)}`;

export const whole = (amount: number) => Math.round(amount).toLocaleString("en");

export const counted = (amount: number, noun: string) => `${whole(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** With more digits for small amounts, so that a known cost never looks like nothing. */
export function dollars(usd: number | null): string {
  if (usd === null) return "unknown";
  return `$${usd > 0 && usd < 0.0001 ? usd.toFixed(6) : usd.toFixed(usd > 0 && usd < 0.1 ? 4 : 2)}`;
}

/** What a result's scores are called: `score` for a mean of rows, or a name such as `macro-f1 score`. */
export const scoreName = (objective = "mean") => (objective === "mean" ? "score" : `${objective} score`);

const isImage = (value: unknown): value is { url: string } =>
  isRecord(value) && value.type === "image" && typeof value.url === "string";

/** An image part is shown as its URL, which in a result is a placeholder unless it is a link or a small picture. */
function valueText(value: unknown): string {
  const items = [value].flat();
  return items.length > 0 && items.every(isImage) ? items.map(({ url }) => url).join(" ") : toText(value);
}

/** A lone field as its value; several, each on a line under its name. */
export function fieldsText(value: unknown): string {
  const fields = isRecord(value) && !isImage(value) ? Object.entries(value) : [["", value ?? ""] as const];
  return fields
    .map(([name, field]) => (fields.length === 1 ? valueText(field) : `${name}: ${valueText(field)}`))
    .join("\n");
}
