import { InputError } from "@kit/core";
import { hasFormat, requireInteger } from "@kit/core/internal";
import type { Message } from "@kit/models";
import { lengthOf } from "./length-of.js";

const MEMORY_FORMAT = { format: "kit.agent-memory", version: 1 } as const;

/** Plain JSON. */
export type SavedMemory = typeof MEMORY_FORMAT & { turns: Message[][]; approvedTools: string[] };

/** One conversation. Give each user their own. */
export interface AgentMemory {
  readonly messages: readonly Message[];
  /** Those that were approved with `always`. */
  readonly approvedTools: readonly string[];
  /** Adds a whole turn, from a question to its answer. */
  add(turn: readonly Message[], approvedTools?: readonly string[]): void;
  toJSON(): SavedMemory;
}

/** Drops the oldest turns, and then the oldest steps of the last: a model's move together with what answered it. */
function trimmed(all: readonly Message[][], maxLength: number): Message[][] {
  const turns = all.map((turn) => [...turn]);
  while (turns.length > 1 && lengthOf(turns.flat()) > maxLength) turns.shift();
  const last = turns.at(-1) ?? [];
  while (last.length > 3 && lengthOf(turns.flat()) > maxLength) last.splice(1, 2);
  return turns;
}

function restored(saved: SavedMemory): SavedMemory {
  if (
    !hasFormat(saved, MEMORY_FORMAT, "The memory") ||
    !Array.isArray(saved.approvedTools) ||
    !saved.turns?.every?.(Array.isArray)
  ) {
    throw new InputError("memory_unreadable", "This is not a saved memory. Give what toJSON() gave, whole.");
  }
  return structuredClone(saved);
}

/**
 * Remembers turns across runs, up to `maxLength` characters (default 50,000). The latest question and answer always stay.
 * `from` restores a saved one.
 */
export function agentMemory({
  maxLength = 50_000,
  from,
}: {
  maxLength?: number;
  from?: SavedMemory;
} = {}): AgentMemory {
  requireInteger("maxLength", maxLength);
  const saved = from === undefined ? undefined : restored(from);
  let turns = trimmed(saved?.turns ?? [], maxLength);
  const approved = new Set(saved?.approvedTools);
  return {
    get messages() {
      return turns.flat();
    },
    get approvedTools() {
      return [...approved];
    },
    add(turn, approvedTools = []) {
      turns = trimmed([...turns, [...turn]], maxLength);
      for (const name of approvedTools) approved.add(name);
    },
    toJSON: () => structuredClone({ ...MEMORY_FORMAT, turns, approvedTools: [...approved] }),
  };
}
