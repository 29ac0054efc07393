import type { Program } from "@kit/autograd";
import { mapConcurrent, type Random } from "@kit/core";
import type { Model } from "@kit/models";
import { type Cost, plus, times } from "../budget/cost.js";
import { BudgetSpent, type Ledger } from "../budget/ledger.js";
import type { Row } from "../evaluation/example.js";
import { type RowContext, runRow } from "../evaluation/run-row.js";
import type { OptimizeEvent, Progress } from "../optimize/options.js";
import type { CandidateRecord } from "../optimize/result.js";
import type { Splits } from "../splits/split-rows.js";
import { Entrant } from "./entrant.js";

export interface SearchContext extends RowContext {
  ledger: Ledger;
  random: Random;
  concurrency: number;
  optimizerModel?: Model;
  emit(event: OptimizeEvent): void;
}

/** The state of a search. It knows how many test rows there are, and never sees them. */
export class Search {
  readonly start: Entrant;
  best: Entrant;
  stage: Progress["stage"] = "baseline";
  readonly records: CandidateRecord[] = [];
  readonly train: readonly Row[];
  val: readonly Row[];
  testSize: number;
  readonly #training: ReadonlySet<Row>;

  constructor(
    program: Program,
    { train, val, testSize }: Omit<Splits, "test"> & { testSize: number },
    readonly context: SearchContext,
  ) {
    this.start = this.best = new Entrant(0, program);
    this.train = train;
    this.val = val;
    this.testSize = testSize;
    this.#training = new Set(train);
  }

  /** The best program's validation score, once it is known. */
  get bestScore(): number | undefined {
    return this.records.length > 0 ? this.best.score(this.val) : undefined;
  }

  /** Runs those of `rows` that the entrant has not run. A round counts whole or not at all. */
  async run(entrant: Entrant, rows: readonly Row[]): Promise<void> {
    const fresh = rows.filter((row) => !entrant.results.has(row));
    const runs = await mapConcurrent(
      fresh,
      async (row) => [row, await runRow(entrant.program, row, this.context, this.#training.has(row))] as const,
      this.context,
    );
    for (const [row, run] of runs) entrant.add(row, run, this.#training.has(row));
  }

  /**
   * Ends the search unless `cost` fits beside the final test, whether the best program or `challenger` ends up taking it.
   * This is asked only between rounds, so that where a search stops doesn't depend on the order of replies.
   */
  requireBudget(cost: Cost, challenger = this.best): void {
    const [a, b] = [this.best.rowCost, challenger.rowCost];
    const dearer = { calls: Math.max(a.calls, b.calls), usd: Math.max(a.usd, b.usd) };
    const { ledger } = this.context;
    ledger.held = times(plus(this.start.rowCost, dearer), this.testSize);
    if (!ledger.affords(cost)) throw new BudgetSpent();
  }

  record(record: Omit<CandidateRecord, "id" | "callsSpent">): void {
    const candidate = { id: this.records.length, ...record, callsSpent: this.context.ledger.spent.calls };
    this.records.push(candidate);
    this.context.emit({ type: "candidate", candidate });
  }

  warn(message: string): void {
    this.context.emit({ type: "warning", message });
  }
}
