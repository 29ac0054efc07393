import { stat } from "node:fs/promises";
import { InputError } from "@kit/core";
import { fileError } from "@kit/core/internal/files";
import { sqliteCache } from "@kit/models";
import { splitSpec } from "../../models/spec/split-spec.js";
import { printable } from "../../terminal/format.js";
import type { CacheFlags } from "./flags.js";

const entries = (amount: number) => `${amount.toLocaleString("en")} ${amount === 1 ? "entry" : "entries"}`;

/** Entries are filed under their model, whatever its options were. */
function withoutQuery(spec: string): string {
  const { name, id } = splitSpec(spec);
  return id ? `${name}:${id}` : name;
}

export async function cacheCommand(
  action: "count" | "clear",
  file: string | undefined,
  flags: CacheFlags,
): Promise<void> {
  const path = file ?? process.env.KIT_CACHE;
  if (!path) throw new InputError("invalid_option", "No cache was named. Give its file, or set KIT_CACHE.");
  // Opening it would create it, and a mistyped path would pass for an empty cache.
  await stat(path).catch((error: unknown) => {
    throw fileError("read", path, error);
  });

  const cache = sqliteCache(path);
  const filter = { model: flags.model && withoutQuery(flags.model), olderThanMs: flags.olderThan };
  try {
    if (action === "clear") {
      const cleared = await cache.clear(filter);
      return console.log(flags.json ? JSON.stringify({ cleared }) : `Cleared ${entries(cleared)}.`);
    }
    const models = await cache.count(filter);
    const total = Object.values(models).reduce((sum, amount) => sum + amount, 0);
    const lines = [
      entries(total),
      ...Object.entries(models).map(([model, amount]) => `  ${model}: ${entries(amount)}`),
    ];
    console.log(flags.json ? JSON.stringify({ entries: total, models }) : printable(lines.join("\n")));
  } finally {
    await cache.close();
  }
}
