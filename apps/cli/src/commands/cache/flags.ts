import { Argument, type Command, InvalidArgumentError } from "commander";

export interface CacheFlags {
  model?: string;
  olderThan?: number;
  json?: boolean;
}

const UNITS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

function age(text: string): number {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)([smhd])$/.exec(text) ?? [];
  if (amount) return Number(amount) * (UNITS[unit] as number);
  throw new InvalidArgumentError("Give a number and one of s, m, h and d, such as 30d.");
}

export function addCacheCommand(kit: Command): void {
  kit
    .command("cache")
    .description("count or clear the replies in a cache")
    .addArgument(new Argument("<action>").choices(["count", "clear"]))
    .argument("[file]", "the cache (default: KIT_CACHE)")
    .option("--model <spec>", "only this model's entries, whatever their options")
    .option("--older-than <age>", "only entries older than this, such as 12h or 30d", age)
    .option("--json", "print the result as one JSON object")
    .addHelpText("after", "\nExample:\n  kit cache clear replies.db --model openai:gpt-4.1-mini --older-than 30d")
    .action(async (action, file, flags) => (await import("./action.js")).cacheCommand(action, file, flags));
}
