import type { CandidateRecord, SavedResult } from "@kit/trainer";

/** What is known of a search while it still runs. */
export type SearchSoFar = Pick<SavedResult, "candidates" | "splits"> &
  Partial<Pick<SavedResult, "stopReason" | "validation" | "objective">>;

/** All of a candidate's parameter values: its own changes, over those of its ancestors. */
export function valuesOf({ candidates }: SearchSoFar, id: number | undefined): Record<string, unknown> {
  const line: CandidateRecord[] = [];
  for (let at = candidates[id ?? -1]; at && !line.includes(at); at = candidates[at.parent ?? -1]) line.unshift(at);
  return Object.fromEntries(line.flatMap(({ changes }) => Object.entries(changes)));
}

export const winnerOf = ({ candidates }: SearchSoFar) => candidates.findLast(({ kept }) => kept)?.id ?? 0;
