import { stableStringify } from "@kit/core/internal";
import type { Row } from "./example.js";
import type { SeenRows } from "./seen-rows.js";
import type { Splits } from "./split-rows.js";

/**
 * The splits with the user's corrected targets. Rows are split by their targets, so correcting them first would move rows
 * that the user has studied into the test.
 */
export function withCorrections(
  drawn: Splits,
  corrections: readonly Row[],
  { keyOf }: SeenRows,
  warn: (message: string) => void,
): { splits: Splits; corrected: Set<Row> } {
  const corrected = new Set<Row>();
  if (corrections.length === 0) return { splits: drawn, corrected };
  const targets = new Map(corrections.map((row) => [keyOf(row), row.target]));
  let changed = 0;
  function correct(row: Row): Row {
    if (!targets.has(keyOf(row))) return row;
    const fixed = { ...row, target: targets.get(keyOf(row)) };
    if (stableStringify(fixed.target) !== stableStringify(row.target)) changed++;
    corrected.add(fixed);
    return fixed;
  }
  const splits = { train: drawn.train.map(correct), val: drawn.val.map(correct), test: drawn.test };
  const unused = targets.size - corrected.size;
  const rest = unused > 0 ? ` ${unused} more match no training or validation row, and are not used.` : "";
  warn(
    `The corrections change the targets of ${changed} rows, and confirm those of ${corrected.size - changed}.${rest}`,
  );
  return { splits, corrected };
}
