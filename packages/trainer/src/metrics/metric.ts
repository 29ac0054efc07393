/** A score from 0 to 1, or pass and fail. `feedback` tells the critic what was wrong, which a number can't. */
export type Verdict = number | boolean | { score: number | boolean; feedback?: string };

/** Judges one output. Plain `Metric` fits any program. */
export type Metric<I = unknown, O = unknown, T = unknown> = (
  row: { input: I; output: O; target: T },
  options: { signal?: AbortSignal },
) => Verdict | Promise<Verdict>;
