import { type Candidate, type Program, withCandidate } from "@kit/autograd";
import { textOf } from "@kit/models";
import type { Cost } from "../budget/cost.js";
import type { Row } from "../evaluation/example.js";
import type { RowResult, RowRun } from "../evaluation/run-row.js";
import { mean, sum } from "../statistics/intervals.js";

/** A candidate in a search, with all that is known about it. */
export class Entrant {
  readonly results = new Map<Row, RowResult>();
  /** Whole runs, kept for training rows only: they alone may reach a critic or a demo. */
  readonly trainingRuns = new Map<Row, RowRun>();
  readonly #costs: Cost[] = [];
  readonly #promptLengths = new Map<Row, number>();

  constructor(
    readonly id: number,
    readonly program: Program,
    readonly parent?: Entrant,
  ) {}

  child(id: number, changes: Candidate): Entrant {
    return new Entrant(id, withCandidate(this.program, changes), this);
  }

  add(row: Row, run: RowRun, training: boolean): void {
    this.results.set(row, run.result);
    this.#costs.push(run.cost);
    const messages = run.trace.calls.flatMap((call) => call.messages);
    this.#promptLengths.set(row, sum(messages.map((message) => textOf(message).length)));
    if (training) this.trainingRuns.set(row, run);
  }

  /** Its scores on those of `rows` that it has run. */
  scores(rows: readonly Row[]): number[] {
    return rows.flatMap((row) => this.results.get(row)?.score ?? []);
  }

  score(rows: readonly Row[]): number {
    return mean(this.scores(rows));
  }

  promptLength(rows: readonly Row[]): number {
    return sum(rows.map((row) => this.#promptLengths.get(row) ?? 0));
  }

  /** What to set aside for one more row: the most calls that a row took, and a quarter more than the mean in money. */
  get rowCost(): Cost {
    if (this.#costs.length === 0) return this.parent?.rowCost ?? { calls: 1, usd: 0 };
    return {
      calls: this.#costs.reduce((most, { calls }) => Math.max(most, calls), 1),
      usd: 1.25 * mean(this.#costs.map(({ usd }) => usd)),
    };
  }
}
