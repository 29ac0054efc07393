import { InvalidArgumentError } from "commander";
import { closest, distance } from "fastest-levenshtein";

export const wholeNumber = (minimum: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new InvalidArgumentError(`Give a whole number of at least ${minimum}.`);
};

export function dollars(text: string): number {
  const amount = Number(text.replace(/^\$/, ""));
  if (amount > 0 && Number.isFinite(amount)) return amount;
  throw new InvalidArgumentError("Give an amount of US dollars above 0, such as 2.50.");
}

/** Percentage points, as a difference of scores from 0 to 1. */
export function scorePoints(text: string): number {
  if (Number(text) > 0 && Number(text) < 100) return Number(text) / 100;
  throw new InvalidArgumentError("Give a number of points above 0 and below 100, such as 2.");
}

/** A score or a difference of scores, from 0 to 1. */
export function share(text: string): number {
  const amount = /^(\d+\.?\d*|\.\d+)%?$/.test(text) ? Number(text.replace("%", "e-2")) : Number.NaN;
  if (amount <= 1) return amount;
  throw new InvalidArgumentError("Give a number from 0 to 1, such as 0.05, or a percentage, such as 5%.");
}

export const columnNames = (text: string) => text.split(",").map((name) => name.trim());

export function minutes(text: string): number {
  if (Number(text) > 0 && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Give a number of minutes above 0, such as 30.");
}

export const oneOf = (choices: readonly string[]) => (text: string) => {
  if (choices.includes(text)) return text;
  const typed = text.toLowerCase();
  const contained = choices.filter((choice) => typed.includes(choice));
  const nearest = closest(typed, choices);
  const near = distance(typed, nearest) <= 1 ? nearest : (contained[0] ?? nearest);
  const hint =
    typed.includes(near) || distance(typed, near) <= Math.min(2, near.length / 2) ? `Did you mean ${near}? ` : "";
  throw new InvalidArgumentError(`${hint}Use one of: ${choices.map((choice) => `"${choice}"`).join(", ")}.`);
};

/** For a flag that may be given several times. */
export const collect = (text: string, earlier: readonly string[] = []) => [...earlier, text];

/** Checked before any call is paid for. */
export function tableFile(path: string): string {
  if (/\.(csv|tsv|jsonl?|ndjson|xlsx)$/i.test(path)) return path;
  throw new InvalidArgumentError("End its name in .csv, .tsv, .json, .jsonl or .xlsx.");
}

/** The file is emptied before the work begins, so a slip must not name the data or a program. */
export function summaryFile(path: string): string {
  if (!/\.(csv|tsv|jsonl?|ndjson|xlsx|parquet|[cm]?[jt]s)$/i.test(path)) return path;
  throw new InvalidArgumentError("Name a file for the summary, such as summary.md.");
}

export function jsonObject(text: string): object {
  try {
    const value: unknown = JSON.parse(text);
    if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  } catch {
    // The advice is the same as for JSON of another kind.
  }
  throw new InvalidArgumentError(`Give a JSON object, such as '{"text": "I was charged twice"}'.`);
}
