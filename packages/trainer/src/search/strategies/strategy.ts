import type { Seed } from "@kit/autograd";
import type { Row } from "../../data/example.js";
import type { RowResult } from "../../evaluation/run-row.js";
import type { ScoredCandidate } from "../scored-candidate.js";
import type { Search } from "../search.js";

/** How much one step of the search takes on. A strategy reads those that apply to it. */
export interface StepSizes {
  /** The most proposals from one backward pass. Default: 2 in `pareto`, and 5 in the others. */
  proposals?: number;
  /** The training rows in a batch of `random` or `constrained`. Default 4. */
  batchRows?: number;
  /** The most failures that the critic reads. Default: 4 in `pareto`, and 2 in `constrained`. */
  wrongRows?: number;
  /** The right rows that join them in the batch of `constrained`. Default 2. */
  rightRows?: number;
}

/** What one step learns from. */
export interface StepInput {
  /** The candidate to change. */
  parent: ScoredCandidate;
  /** The failures to go backward from. */
  seeds: Seed[];
  /** Further failures, which only the optimiser sees. */
  failures?: RowResult[];
  /** Training rows on which a proposal must beat its parent before it is validated. */
  batch: readonly Row[];
}

/** Decides where the steps of one search start, and how proposals are weeded out. */
export interface Strategy {
  /** Whether validation stops early for a proposal that is unlikely to win. */
  stopsEarly: boolean;
  /** The most proposals that one step gets. */
  proposals: number;
  nextInput(search: Search): Promise<StepInput>;
}
