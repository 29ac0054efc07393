// `--min-score` and `--max-drop`: whether the programs are good enough to ship.
import { trainingOf } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import type { Interval } from "@kit/trainer";
import { objectiveOf, scoreInterval } from "@kit/trainer/internal";
import type { EvalTask } from "../../task/eval-task.js";
import type { GateFlags } from "./flags.js";
import type { WorseRow } from "./rows-to-blame.js";
import type { ProgramScore } from "./score-programs.js";

/** Scores are sums of fractions, so a score that equals its limit may miss it by a rounding error. */
const ROUNDING = 1e-9;

export interface GateCheck {
  check: "min-score" | "max-drop";
  program: string;
  model?: string;
  passed: boolean;
  limit: number;
  score: number;
  /** Of the score for `min-score`, and of the drop for `max-drop`. */
  interval: Interval;
  drop?: number;
  /** What the drop is measured against. It names no program when that is the program's own recorded score. */
  baseline?: { score: number; rows: number; program?: string; model?: string };
  /** The rows that scored less than with the baseline's program, or else those that are wrong. The worst come first. */
  rows: WorseRow[];
}

export interface Gate {
  passed: boolean;
  checks: GateCheck[];
}

type Recorded = { score: number; rows: number };

/** The score that a lone program's drop is measured against. Call it before any row is paid for, since it may refuse. */
export function recordedScore({ programs, metric }: EvalTask, { maxDrop }: GateFlags): Recorded | undefined {
  const [only, ...others] = programs;
  if (maxDrop === undefined || !only || others.length > 0) return undefined;
  const refuse = (reason: string) =>
    new InputError(
      "invalid_option",
      `--max-drop has nothing to measure against: ${reason}. Name the program to compare with in a first --program, or use --min-score.`,
    );
  const { validation, objective } = trainingOf(only.program) ?? {};
  if (!validation || !objective) throw refuse(`${only.name} has no recorded score`);
  const { name } = objectiveOf(metric);
  if (objective.name !== name)
    throw refuse(`${only.name} recorded its ${objective.name}, and this score is the ${name}`);
  return { score: validation.after, rows: validation.rows };
}

/** Newcombe's interval for the difference of two scores on different rows, from the interval of each. */
function dropFromRecorded({ score: before, rows }: Recorded, { score, interval }: ProgramScore): Interval {
  const recorded = scoreInterval(Array.from({ length: rows }, () => before));
  return {
    low: before - score - Math.hypot(before - recorded.low, interval.high - score),
    high: before - score + Math.hypot(recorded.high - before, score - interval.low),
  };
}

function minScoreCheck({ program, model, score, interval, blame }: ProgramScore, limit: number): GateCheck {
  const passed = score >= limit - ROUNDING;
  return { check: "min-score", program, model, passed, limit, score, interval, rows: blame?.wrong ?? [] };
}

function maxDropCheck(scored: ProgramScore, limit: number, baseline: NonNullable<GateCheck["baseline"]>): GateCheck {
  const { program, model, score, versusFirst, blame } = scored;
  const drop = baseline.score - score;
  const interval = versusFirst
    ? { low: -versusFirst.gain.high, high: -versusFirst.gain.low }
    : dropFromRecorded(baseline, scored);
  const rows = (versusFirst ? blame?.worse : blame?.wrong) ?? [];
  return {
    check: "max-drop",
    program,
    model,
    passed: drop <= limit + ROUNDING,
    limit,
    score,
    drop,
    interval,
    baseline,
    rows,
  };
}

/** Undefined when no limit was given. With `--max-drop`, the first of several programs is the baseline, and is not judged. */
export function applyGate(scores: readonly ProgramScore[], flags: GateFlags, recorded?: Recorded): Gate | undefined {
  const { minScore, maxDrop } = flags;
  const [first, ...others] = scores;
  if (!first || (minScore === undefined && maxDrop === undefined)) return undefined;
  const { program, model, score, rows } = first;
  const judged = maxDrop !== undefined && others.length > 0 ? others : scores;
  const checks = judged.flatMap((scored) => [
    ...(minScore === undefined ? [] : [minScoreCheck(scored, minScore)]),
    ...(maxDrop === undefined ? [] : [maxDropCheck(scored, maxDrop, recorded ?? { program, model, score, rows })]),
  ]);
  return { passed: checks.every(({ passed }) => passed), checks };
}
