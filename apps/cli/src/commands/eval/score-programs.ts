import { excerpt, messageOf } from "@kit/core/internal";
import { type ConfusionTable, type Diagnosis, diagnose, type Interval, type Metric, type RunUsage } from "@kit/trainer";
import { breakdownOf, gainBetween } from "@kit/trainer/internal";
import type { EvalTask } from "../../task/eval-task.js";
import { needsJudge } from "../../task/file-task.js";
import type { Session } from "../../task/session.js";
import type { EvalFlags } from "../../task/task-flags.js";
import { type PartScores, partScores } from "../../terminal/breakdown.js";
import { count, spending } from "../../terminal/format.js";
import { type Blame, rowsToBlame } from "./rows-to-blame.js";

const SHOWN_FAILURES = 10;

export interface Failure {
  /** Its place among the rows that were scored, from 1. */
  row: number;
  input: unknown;
  target: unknown;
  output?: unknown;
  score: number;
  feedback?: string;
  /** The model's last reply. */
  reply?: string;
}

/** How one program did on one model. */
export interface ProgramScore {
  program: string;
  model?: string;
  score: number;
  interval: Interval;
  rows: number;
  failed: number;
  /** The rows that the provider refused, which the score leaves out. `row` is a place among all the rows, from 1. */
  refused: { row: number; input: unknown; message: string }[];
  warnings: string[];
  usage: RunUsage;
  usdPer1000: number | null;
  /** The rows on which it scored more, and less, than the first program, and the paired interval of the difference. */
  versusFirst?: { better: number; worse: number; gain: Interval };
  /** Each label or field, and the share of rows that are exactly right. */
  breakdown?: PartScores;
  failures?: Failure[];
  confusion?: ConfusionTable;
  /** For the gate. It is no part of `--json`. */
  blame?: Blame;
}

function versus(diagnosis: Diagnosis, first: Diagnosis, metric: Metric): ProgramScore["versusFirst"] {
  const gains = diagnosis.rows.map(({ score, refused }, index) => {
    const other = first.rows[index];
    return refused || other?.refused ? 0 : score - (other?.score ?? 0);
  });
  return {
    better: gains.filter((gain) => gain > 0).length,
    worse: gains.filter((gain) => gain < 0).length,
    gain: gainBetween(first, diagnosis, metric),
  };
}

function details({ failures, confusion }: Diagnosis, most: number): Pick<ProgramScore, "failures" | "confusion"> {
  const worst = failures.slice(0, most).map(({ index, input, target, output, score, feedback, calls }) => {
    return { row: index + 1, input, target, output, score, feedback, reply: calls.at(-1)?.reply };
  });
  return { failures: worst, confusion };
}

export async function scorePrograms(
  task: EvalTask,
  flags: EvalFlags,
  { display, signal }: Session,
): Promise<ProgramScore[]> {
  const { programs, data, metric, executor } = task;
  const scores: ProgramScore[] = [];
  let first: Diagnosis | undefined;
  for (const [place, { name, model, program, toInput }] of programs.entries()) {
    const which = programs.length > 1 ? `program ${place + 1} of ${programs.length}: ` : "";
    const diagnosis = await diagnose(program, {
      data,
      metric,
      toInput,
      executor,
      concurrency: flags.concurrency ?? task.concurrency,
      onProgress: ({ done, total, usage, waitingFor }) =>
        display.status(`${which}row ${done} of ${total} | ${spending(usage)}`, waitingFor),
      signal,
    });
    const { score, interval, rows, failed, usage, usdPer1000 } = diagnosis;
    for (const warning of diagnosis.warnings.filter((each) => !first?.warnings.includes(each)))
      display.warn(which + warning);
    const unreadable = rows.filter(({ error, failedIn, refused }) => error !== undefined && !failedIn && !refused);
    if (unreadable[0]) {
      const cause = excerpt(messageOf(unreadable[0].error), 200);
      display.warn(`${which}${count(unreadable.length, "row")} failed and scored 0. The first: ${cause}`);
    }
    scores.push({
      program: name,
      model,
      score,
      interval,
      rows: rows.length - diagnosis.refused,
      failed,
      refused: rows.flatMap(({ refused, input, error }, index) =>
        refused ? { row: index + 1, input, message: messageOf(error) } : [],
      ),
      warnings: diagnosis.warnings,
      usage,
      usdPer1000,
      breakdown: needsJudge(flags) ? undefined : partScores(breakdownOf(rows.filter(({ refused }) => !refused))),
      blame: rowsToBlame(diagnosis, first),
      versusFirst: first && versus(diagnosis, first, metric),
      ...(flags.failures !== undefined &&
        details(diagnosis, flags.failures === true ? SHOWN_FAILURES : flags.failures)),
    });
    first ??= diagnosis;
  }
  return scores;
}
