import { readFile } from "node:fs/promises";
import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import { fileError } from "@kit/core/internal/files";
import type { ApiKey } from "@kit/remote/server";

async function keysIn(path: string): Promise<ApiKey[]> {
  const text = await readFile(path, "utf8").catch((error: unknown) => {
    throw fileError("read", path, error);
  });
  try {
    const keys: unknown = JSON.parse(text.trim());
    if (Array.isArray(keys) && keys.every(isRecord)) return keys as unknown as ApiKey[];
  } catch {
    // The parser's message quotes the file, and so perhaps a key.
  }
  throw new InputError("invalid_option", `${path} must be a JSON list such as [{ "name": "ana", "key": "..." }].`);
}

/** The keys of the file, or else `KIT_API_KEY`. `caps` holds for each key, where it has no cap of that kind itself. */
export async function readKeys(path: string | undefined, caps: NonNullable<ApiKey["budget"]>): Promise<ApiKey[]> {
  const key = process.env.KIT_API_KEY;
  if (path === undefined && !key) {
    const message = `The server needs a key. Set KIT_API_KEY, or pass --keys FILE. To make one: node -p "crypto.randomBytes(24).toString('hex')"`;
    throw new InputError("missing_key", message);
  }
  const keys = path === undefined ? [{ name: "default", key } as ApiKey] : await keysIn(path);
  if (caps.calls === undefined && caps.usd === undefined) return keys;
  return keys.map((entry) => ({ ...entry, budget: { ...caps, ...entry.budget } }));
}
