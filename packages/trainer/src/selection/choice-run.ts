import type { Program } from "@kit/autograd";
import type { Meter } from "../budget/meter.js";
import type { ReplySource } from "../budget/reply-source.js";
import type { Waits } from "../budget/waits.js";
import type { Row } from "../data/example.js";
import type { RowRunner } from "../evaluation/executor.js";
import type { RunLabels } from "../labels/run-labels.js";
import type { RunFolder } from "../run-folder/open-run-folder.js";
import type { ChoiceScores } from "../run-folder/result.js";
import type { StopReason } from "../search/run-search.js";
import type { ScoredCandidate } from "../search/scored-candidate.js";
import type { Search } from "../search/search.js";
import type { ChoiceEvent, ChoiceOptions } from "./choice.js";
import type { ChoiceSettings, NamedProgram } from "./resolve-choice.js";
import type { SharedLedger } from "./shared-ledger.js";

/** What all the choices of one run share. */
export interface ChoiceRun {
  options: ChoiceOptions;
  settings: ChoiceSettings;
  labels: RunLabels;
  ledger: SharedLedger;
  meter: Meter & { source: ReplySource };
  waits: Waits;
  folder?: RunFolder;
  signal?: AbortSignal;
  emit(event: ChoiceEvent): void;
  warn(message: string): void;
  /** Those that were emitted so far. */
  warnings: string[];
  /** Makes progress events tell of this search from now on. */
  follow(search: Search): void;
}

/** One of the given programs, with its search. */
export interface ModelSearch extends NamedProgram {
  search: Search;
  runner: RowRunner;
  stopReason?: StopReason;
  /** Why its search was ended early, if it was. */
  dropped?: string;
}

/** A whole program that could be recommended. */
export interface Contender {
  name: string;
  kind: ChoiceScores["kind"];
  program: Program;
  /** Its results on the rows that it has run. */
  scored: ScoredCandidate;
  /** The model that it calls. The classifier has none. */
  model?: ModelSearch;
  /** For a cascade, whether its classifier answers a row. */
  isSure?(row: Row): boolean;
}
