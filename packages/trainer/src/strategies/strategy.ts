import type { Seed } from "@kit/autograd";
import type { Row } from "../evaluation/example.js";
import type { RowResult } from "../evaluation/run-row.js";
import type { Entrant } from "../search/entrant.js";
import type { Search } from "../search/search.js";

/** What one step learns from. */
export interface Lesson {
  parent: Entrant;
  /** The failures to go backward from. */
  seeds: Seed[];
  /** Further failures, which only the optimiser sees. */
  failures?: RowResult[];
  /** Training rows on which a proposal must beat its parent before it is validated. */
  gate: readonly Row[];
}

/** Decides where the steps of one search start, and how proposals are weeded out. */
export interface Strategy {
  /** Whether validation stops early for a proposal that is unlikely to win. */
  racing: boolean;
  /** The most proposals that one lesson gets. */
  proposals: number;
  nextLesson(search: Search): Promise<Lesson>;
}
