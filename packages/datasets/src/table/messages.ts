import { InputError } from "@kit/core";

export const unreadable = (message: string, cause?: unknown) => new InputError("data_unreadable", message, { cause });

export const counted = (amount: number, noun: string) => `${amount} ${noun}${amount === 1 ? "" : "s"}`;

/** The first few of a list that may be long. */
export function someOf(items: readonly (string | number)[], most = 5): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");
}

export const atLines = (lines: readonly number[]) => `line${lines.length === 1 ? "" : "s"} ${someOf(lines)}`;

export const lineAt = (text: string, offset: number) => text.slice(0, offset).split(/\r\n?|\n/).length;
