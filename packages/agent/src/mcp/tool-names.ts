import { hashOf } from "@kit/core/internal/hash";

const LONGEST_NAME = 64;
const HASH_LENGTH = 8;

const plain = (name: string) => name.replace(/[^\w-]/g, "_").slice(0, LONGEST_NAME);

/**
 * A name that providers take, for one of a server's tools. Where two would become the same, each that had to change ends in
 * a hash of its own name, so that the order in which the server lists them doesn't matter.
 */
export function toolName(name: string, all: readonly string[]): string {
  const simple = plain(name);
  const collides = all.some((other) => other !== name && plain(other) === simple);
  if (simple === name || !collides) return simple;
  return `${simple.slice(0, LONGEST_NAME - HASH_LENGTH - 1)}_${hashOf(name).slice(0, HASH_LENGTH)}`;
}
