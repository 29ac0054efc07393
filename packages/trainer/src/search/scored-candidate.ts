import { type Candidate, type Program, withCandidate } from "@kit/autograd";
import { textOf } from "@kit/models";
import type { Cost } from "../budget/cost.js";
import type { Row } from "../data/example.js";
import type { RowResult, RowRun, ScoredRow } from "../evaluation/run-row.js";
import { mean, sum } from "../scoring/intervals.js";

/** How large a row's model calls were, together. */
export interface RowSize {
  calls: number;
  characters: number;
  tokens: number;
}

/** A candidate in a search, with its results on the rows that it has run. */
export class ScoredCandidate {
  readonly #results = new Map<Row, RowResult>();
  /** Whole runs are kept for training rows only, since they alone may reach a critic or a demo. */
  readonly #trainingRuns = new Map<Row, RowRun>();
  readonly #sizes = new Map<Row, RowSize>();
  #mostCalls = 1;
  #usd = 0;

  constructor(
    readonly id: number,
    readonly program: Program,
    readonly parent?: ScoredCandidate,
    /** The id of the candidate that brought its demos. */
    readonly demosFrom = id,
  ) {}

  child(id: number, changes: Candidate): ScoredCandidate {
    const program = withCandidate(this.program, changes);
    const changesDemos = Object.keys(changes).some((path) => program.parameters[path]?.kind === "demos");
    return new ScoredCandidate(id, program, this, changesDemos ? id : this.demosFrom);
  }

  add(run: ScoredRow, training: boolean): void {
    const { row, result, cost, trace } = run;
    this.#results.set(row, result);
    this.#mostCalls = Math.max(this.#mostCalls, cost.calls);
    this.#usd += cost.usd;
    this.#sizes.set(row, {
      calls: trace.calls.length,
      characters: sum(trace.calls.flatMap(({ messages }) => messages.map((message) => textOf(message).length))),
      tokens: sum(trace.calls.map(({ usage }) => usage.inputTokens + usage.outputTokens)),
    });
    if (training) this.#trainingRuns.set(row, run as RowRun);
  }

  get results(): ReadonlyMap<Row, RowResult> {
    return this.#results;
  }

  get trainingRuns(): ReadonlyMap<Row, RowRun> {
    return this.#trainingRuns;
  }

  runsOn(rows: readonly Row[]): RowRun[] {
    return rows.flatMap((row) => this.#trainingRuns.get(row) ?? []);
  }

  /** Its results on those of `rows` that it has run. */
  resultsOn(rows: readonly Row[]): RowResult[] {
    return rows.flatMap((row) => this.#results.get(row) ?? []);
  }

  scores(rows: readonly Row[]): number[] {
    return this.resultsOn(rows).map(({ score }) => score);
  }

  /** The mean of the rows' own scores. For the run's objective, ask the search. */
  meanScore(rows: readonly Row[]): number {
    return mean(this.scores(rows));
  }

  size(rows: readonly Row[], measure: keyof RowSize): number {
    return sum(rows.map((row) => this.#sizes.get(row)?.[measure] ?? 0));
  }

  /** What to set aside for one more row: the most calls that a row took, and a quarter more than the mean in money. */
  get rowCost(): Cost {
    if (this.#results.size === 0) return this.parent?.rowCost ?? { calls: 1, usd: 0 };
    return { calls: this.#mostCalls, usd: (1.25 * this.#usd) / this.#results.size };
  }
}
