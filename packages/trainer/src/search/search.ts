import type { Program, ProgramGraph } from "@kit/autograd";
import { createRandom, type Random } from "@kit/core";
import { type Cost, plus, times } from "../budget/cost.js";
import type { Ledger } from "../budget/ledger.js";
import { BudgetSpent } from "../budget/wallet.js";
import type { Row } from "../data/example.js";
import type { RowRunner } from "../evaluation/executor.js";
import type { FullObjective } from "../scoring/objective.js";
import type { CandidateRecord, OptimizeEvent, Progress, SplitSizes } from "./events.js";
import { ScoredCandidate } from "./scored-candidate.js";

export interface SearchSetup {
  program: Program;
  train: readonly Row[];
  /** How many further training rows there are, which the search may not see. */
  hiddenRows?: number;
  val: readonly Row[];
  mustPass: readonly Row[];
  /** The search must leave enough of the budget for this many test rows. It never sees them. */
  testSize: number;
  objective: FullObjective;
  seed: number;
  runner: RowRunner;
  ledger: Ledger;
  emit(event: OptimizeEvent): void;
}

/** The state of a search. Only its own methods change it. */
export class Search {
  readonly start: ScoredCandidate;
  readonly train: readonly Row[];
  readonly mustPass: readonly Row[];
  readonly objective: FullObjective;
  readonly #setup: SearchSetup;
  readonly #training: ReadonlySet<Row>;
  readonly #draws = new Map<string, number>();
  readonly #validated: ScoredCandidate[];
  readonly #attempts: CandidateRecord[] = [];
  #best: ScoredCandidate;
  #val: readonly Row[];
  #testSize: number;
  #stage: Progress["stage"] = "baseline";
  #graph?: ProgramGraph;

  constructor(setup: SearchSetup) {
    this.#setup = setup;
    this.start = new ScoredCandidate(0, setup.program);
    this.train = setup.train;
    this.mustPass = setup.mustPass;
    this.objective = setup.objective;
    this.#training = new Set(setup.train);
    this.#validated = [this.start];
    this.#best = this.start;
    this.#val = setup.val;
    this.#testSize = setup.testSize;
  }

  get best(): ScoredCandidate {
    return this.#best;
  }

  /** The best program's validation score, once it is known. */
  get bestScore(): number | undefined {
    return this.#attempts[this.#best.id]?.score;
  }

  /** The candidates that have run validation rows. */
  get validated(): readonly ScoredCandidate[] {
    return this.#validated;
  }

  /** What came of each candidate, by its id. */
  get attempts(): readonly CandidateRecord[] {
    return this.#attempts;
  }

  get val(): readonly Row[] {
    return this.#val;
  }

  get sizes(): SplitSizes {
    const { hiddenRows = 0 } = this.#setup;
    return { train: this.train.length + hiddenRows, val: this.#val.length, test: this.#testSize };
  }

  get stage(): Progress["stage"] {
    return this.#stage;
  }

  /** One failed training row with its gradients, from the latest step that gained, or else from the first. */
  get graph(): ProgramGraph | undefined {
    return this.#graph;
  }

  /** A candidate's score by the run's objective, on those of `rows` that it has run. */
  scoreOf(candidate: ScoredCandidate, rows = this.#val): number {
    return this.objective.score(candidate.resultsOn(rows));
  }

  beginStage(stage: Progress["stage"]): void {
    this.#stage = stage;
  }

  /** Uses fewer validation and test rows, to fit a small budget. */
  shrinkTo({ val, test }: Pick<SplitSizes, "val" | "test">): void {
    this.#val = this.#val.slice(0, val);
    this.#testSize = test;
  }

  /** Validation rows that were refused for the starting program can't compare any candidate with it. */
  dropRefusedRows(): void {
    this.#val = this.#val.filter((row) => !this.start.results.get(row)?.refused);
  }

  keepGraph(graph: ProgramGraph): void {
    this.#graph = graph;
  }

  /** A new source of chance each time, which depends only on the seed, the purpose and how often it was asked for. */
  nextRandom(purpose: string): Random {
    const count = (this.#draws.get(purpose) ?? 0) + 1;
    this.#draws.set(purpose, count);
    return createRandom(this.#setup.seed).fork(`${purpose} ${count}`);
  }

  /** Runs those of `rows` that the candidate has not run. Either all of them count, or none. */
  async run(candidate: ScoredCandidate, rows: readonly Row[]): Promise<void> {
    const fresh = rows.filter((row) => !candidate.results.has(row));
    const jobs = fresh.map((row) => ({ program: candidate.program, row, training: this.#training.has(row) }));
    const runs = await this.#setup.runner.run(jobs, (run) => run);
    for (const run of runs) candidate.add(run, this.#training.has(run.row));
  }

  /** Runs rows on the way to a race, unless that would leave too little of the budget for the race itself. */
  async runBeforeRace(candidate: ScoredCandidate, rows: readonly Row[]): Promise<void> {
    const fresh = rows.filter((row) => !candidate.results.has(row));
    this.reserveWithRace(times(candidate.rowCost, fresh.length), candidate);
    await this.run(candidate, rows);
  }

  /** `reserve`, for `cost` and then a whole validation of something like `candidate`. */
  reserveWithRace(cost: Cost, candidate: ScoredCandidate): void {
    this.reserve(plus(cost, times(candidate.rowCost, this.#val.length)), candidate);
  }

  /** Whether the budget can pay `usd` now, and then validate and test a candidate whose rows cost `usdPerRow` more than `parent`'s. */
  affords({ usd = 0, usdPerRow = 0 }: { usd?: number; usdPerRow?: number }, parent: ScoredCandidate): boolean {
    const validateAndTest = (parent.rowCost.usd + usdPerRow) * (this.#val.length + this.#testSize);
    const { cap, spent } = this.#setup.ledger;
    return spent.usd + usd + validateAndTest + this.start.rowCost.usd * this.#testSize <= cap.usd;
  }

  /**
   * Sets aside the price of the final test, whether the best program or `challenger` ends up taking it. It then ends the
   * search unless `cost` fits too. Call it only between rounds, so that the order of replies can't change where a search stops.
   */
  reserve(cost: Cost, challenger: ScoredCandidate): void {
    const { ledger } = this.#setup;
    const costs = [this.#best.rowCost, challenger.rowCost];
    const dearer = {
      calls: Math.max(...costs.map(({ calls }) => calls)),
      usd: Math.max(...costs.map(({ usd }) => usd)),
    };
    ledger.setAside(times(plus(this.start.rowCost, dearer), this.#testSize));
    if (!ledger.affords(cost)) throw new BudgetSpent();
  }

  /** Notes what came of a proposal. `candidate` is missing when it wasn't worth running. One that is kept becomes the best. */
  record(attempt: Omit<CandidateRecord, "id" | "callsSpent" | "rows" | "score">, candidate?: ScoredCandidate): void {
    const rows = candidate?.resultsOn(this.#val).length ?? 0;
    const score = candidate && rows > 0 ? this.scoreOf(candidate) : undefined;
    const record = { id: this.#attempts.length, ...attempt, score, rows, callsSpent: this.#setup.ledger.spent.calls };
    if (candidate && candidate !== this.start && rows > 0) this.#validated.push(candidate);
    if (candidate && attempt.kept) this.#best = candidate;
    this.#attempts.push(record);
    this.#setup.emit({ type: "candidate", candidate: record });
  }

  warn(message: string): void {
    this.#setup.emit({ type: "warning", message });
  }
}
