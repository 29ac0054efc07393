import { readFile } from "node:fs/promises";
import { InputError } from "@kit/core";
import { hasFormat } from "@kit/core/internal";
import { fileError, systemCodeOf, writeAtomically } from "@kit/core/internal/files";
import { z } from "zod";

const SPENDING_FORMAT = { format: "kit.spending", version: 1 } as const;

const spending = z.record(z.string(), z.object({ calls: z.number().min(0), usd: z.number().min(0) }));

/** By the key's name. */
export type Spending = Map<string, { calls: number; usd: number }>;

/** A missing file means that nothing was spent. A damaged one is an error, since it would lift the caps. */
export async function readSpending(path: string): Promise<Spending> {
  let file: unknown;
  try {
    file = JSON.parse(await readFile(path, "utf8"));
  } catch (error) {
    if (systemCodeOf(error) === "ENOENT") return new Map();
    if (!(error instanceof SyntaxError)) throw fileError("read", path, error);
  }
  const spent = hasFormat(file, SPENDING_FORMAT, path) ? spending.safeParse(file.spent).data : undefined;
  if (spent) return new Map(Object.entries(spent));
  throw new InputError("spending_unreadable", `${path} is no record of spending. Mend it, or delete it to start at 0.`);
}

export const writeSpending = (path: string, spent: Spending) =>
  writeAtomically(path, `${JSON.stringify({ ...SPENDING_FORMAT, spent: Object.fromEntries(spent) }, null, 2)}\n`);
