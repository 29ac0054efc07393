import { CONFIDENCE, zFor } from "./intervals.js";
import type { Objective } from "./objective.js";

/** What a set of test rows can show. */
export interface TestPower {
  rows: number;
  /** The smallest true gain that they show as significant four times in five. Null when no gain is shown that often. */
  gain: number | null;
  /** How many rows like them would show a gain of 5 points that often. */
  rowsFor5Points: number;
}

/** The share of rows that a better prompt is taken to break. Real prompts 5 points apart disagree on about 9% of rows. */
const BROKEN = 0.02;

/** Whether the gain is significant in four of five tests of so many rows, by the normal approximation. */
function usuallyShows(gain: number, rows: number): boolean {
  const disagreement = Math.min(1, gain + 2 * BROKEN);
  const needed = (1 + zFor(CONFIDENCE) * Math.sqrt(rows * disagreement)) / rows;
  return gain - needed >= zFor(0.6) * Math.sqrt((disagreement - gain ** 2) / rows);
}

export function testPower(objective: Objective, testRows: readonly { target?: unknown }[]): TestPower {
  const targets = testRows.map(({ target }) => target);
  const rows = targets.length;
  const effective = objective.effectiveRows?.(targets) ?? rows;
  const points = Array.from({ length: 100 }, (_point, index) => index + 1).find((each) =>
    usuallyShows(each / 100, effective),
  );
  let needed = 10;
  while (!usuallyShows(0.05, needed)) needed += 10;
  return {
    rows,
    gain: points === undefined ? null : points / 100,
    rowsFor5Points: Math.ceil((needed * rows) / Math.max(1, effective) / 10) * 10,
  };
}

export function describePower({ rows, gain, rowsFor5Points }: TestPower): string {
  const shown =
    gain === null
      ? "are too few to show any gain"
      : `can usually show a gain of ${Math.round(100 * gain)} points or more`;
  return `${rows.toLocaleString("en")} test rows ${shown}. Showing 5 points takes about ${rowsFor5Points.toLocaleString("en")} test rows.`;
}
