// Fits a guide to a cap on money: the rows that are read for it, and its length, for which every later call pays.
import type { ProgramStep } from "@kit/autograd";
import { type Model, priceOf } from "@kit/models";
import { CHARACTERS_PER_TOKEN, type OptimizerContext } from "../optimizer.js";
import { charactersOf, type ShownRow } from "./rows-to-read.js";

/** A guide with the thinking that comes before it. */
const REPLY_TOKENS = 3500;
const FRAME_TOKENS = 600;
/** A guide with fewer characters would not repay the request. */
const SHORTEST_GUIDE = 500;

export const usageFor = (rows: readonly ShownRow[]) => ({
  inputTokens: FRAME_TOKENS + Math.ceil(charactersOf(rows) / CHARACTERS_PER_TOKEN),
  outputTokens: REPLY_TOKENS,
});

/** Halves the rows until reading them leaves as much money again for the rest of the search. */
export async function affordableRows(
  rows: ShownRow[],
  model: Model,
  { affords }: OptimizerContext,
): Promise<ShownRow[]> {
  const price = await priceOf(model);
  let kept = rows;
  while (price && kept.length > 20 && affords?.({ usd: 2 * price({ ...usageFor(kept), outputTokens: 0 }) }) === false) {
    kept = kept.slice(0, Math.ceil(kept.length / 2));
  }
  return kept;
}

/** The most characters, up to `wanted`, with which a guide can still be validated and tested. Undefined if none can. */
export async function affordableLength(
  wanted: number,
  { step, rows, writer }: { step: ProgramStep; rows: readonly ShownRow[]; writer: Model },
  { affords }: OptimizerContext,
): Promise<number | undefined> {
  const [writing, reading] = await Promise.all([priceOf(writer), priceOf(step.model)]);
  if (!affords || !writing || !reading) return wanted;
  const own = step.parameters.instructions.value.length;
  for (let added = wanted - own; ; added = Math.floor(added * 0.8)) {
    const tokens = Math.max(0, Math.ceil(added / CHARACTERS_PER_TOKEN));
    const usd = writing({ ...usageFor(rows), outputTokens: Math.min(tokens, REPLY_TOKENS) });
    if (affords({ usd, usdPerRow: reading({ inputTokens: tokens, outputTokens: 0 }) })) return own + added;
    if (added < SHORTEST_GUIDE) return undefined;
  }
}
