import { messageOf } from "@kit/core/internal";
import type { Diagnosis } from "@kit/trainer";

export interface WorseRow {
  /** Its place among the rows that were scored, from 1. */
  row: number;
  input: unknown;
  target: unknown;
  output?: unknown;
  /** Why there is no output. */
  error?: string;
  score: number;
  /** What the first program gave. */
  before?: { output?: unknown; score: number };
}

/** The rows that explain a failed gate, the worst first. */
export interface Blame {
  wrong: WorseRow[];
  /** Those that scored less than with the first program. */
  worse: WorseRow[];
}

export function rowsToBlame(diagnosis: Diagnosis, first?: Diagnosis): Blame {
  const rows = diagnosis.rows.flatMap(({ input, target, output, error, score, refused }, index): WorseRow | [] => {
    if (refused) return [];
    const earlier = first?.rows[index];
    const before = earlier && !earlier.refused ? { output: earlier.output, score: earlier.score } : undefined;
    return {
      row: index + 1,
      input,
      target,
      output,
      error: error === undefined ? undefined : messageOf(error),
      score,
      before,
    };
  });
  const lossOf = ({ score, before }: WorseRow) => (before?.score ?? score) - score;
  return {
    wrong: rows.filter(({ score }) => score < 1).sort((a, b) => a.score - b.score),
    worse: rows.filter((row) => lossOf(row) > 0).sort((a, b) => lossOf(b) - lossOf(a)),
  };
}
