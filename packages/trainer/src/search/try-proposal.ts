import { excerpt, messageOf } from "@kit/core/internal";
import { isTooLong } from "../budget/failure-policy.js";
import type { Row } from "../data/example.js";
import { isModelsFault, type RowResult } from "../evaluation/run-row.js";
import { frozenFault, nameOf, type Optimizer, type Proposal, proposedBy } from "../optimizers/optimizer.js";
import { type RaceRules, race, TIE } from "./race.js";
import type { ScoredCandidate } from "./scored-candidate.js";
import type { Search } from "./search.js";

/** How a proposal is to be tried. */
export interface Trial extends RaceRules {
  optimizer: Optimizer;
  parent: ScoredCandidate;
  /** Training rows on which it must beat its parent before it is validated. */
  batch: readonly Row[];
  accept?: (proposal: Proposal) => boolean | Promise<boolean>;
}

/** `unusable`: the proposal had a fault, so it was not run. */
export type TrialOutcome = "kept" | "dropped" | "unusable";

/** Puts a challenger through the checks, cheapest first, and gives the reason for the first that it fails. */
async function rejectionReason(search: Search, challenger: ScoredCandidate, proposal: Proposal, trial: Trial) {
  const { mustPass, start } = search;
  const { parent, batch } = trial;
  if ((await trial.accept?.(proposal)) === false) return "the accept hook refused it";

  await search.runBeforeRace(challenger, batch);
  if (batch.length > 0 && challenger.meanScore(batch) <= parent.meanScore(batch) + TIE) return "no better on its batch";

  await search.runBeforeRace(challenger, mustPass);
  const broken = mustPass.find((row) => challenger.meanScore([row]) < start.meanScore([row]) - TIE);
  if (broken) return `it breaks a row that must pass: ${excerpt(broken.input, 60)}`;

  return race(search, challenger, { ...trial, mustGain: proposal.mustGain });
}

/** Without this, an optimiser would take a loss to the context's size, or to a content filter, for a loss on the merits. */
function lossesToTheProvider({ results, parent }: ScoredCandidate): { note: string; tooLong?: true } {
  const failed = [...results]
    .filter(([row]) => !isTooLong(parent?.results.get(row)?.error))
    .map(([, result]) => result);
  const tooLong = failed.filter(({ error }) => isTooLong(error)).length;
  const refused = failed.filter((result) => result.refused).length;
  const notes = [
    tooLong > 0 ? `; too long for the model on ${tooLong} of ${results.size} rows` : "",
    refused > 0 ? `; refused by the provider on ${refused} of ${results.size} rows` : "",
  ];
  return { note: notes.join(""), ...(tooLong > 0 && { tooLong: true }) };
}

/** Names the cause when a candidate never got a reply, as when the embedding model refuses one of its demos. */
function warnIfNeverRun(search: Search, { summary }: Proposal, challenger: ScoredCandidate): void {
  const results = [...challenger.results.values()];
  const wasStopped = ({ error }: RowResult) => error !== undefined && !isModelsFault(error);
  if (
    results.length === 0 ||
    !results.every(wasStopped) ||
    challenger.size([...challenger.results.keys()], "tokens") > 0
  )
    return;
  search.warn(
    `The candidate "${summary}" failed on every row that it ran: ${excerpt(messageOf(results[0]?.error), 240)}`,
  );
}

/** Scores a proposal as far as it deserves, records it, and makes it the best if it wins. */
export async function tryProposal(search: Search, proposal: Proposal, trial: Trial): Promise<TrialOutcome> {
  const { optimizer, parent } = trial;
  const { fault: ownFault, mustGain: _mustGain, ...facts } = proposal;
  const attempt = { ...facts, ...proposedBy(optimizer), parent: parent.id };
  const frozen = frozenFault(parent.program, proposal);
  if (frozen) search.warn(`A proposal of the optimiser "${nameOf(optimizer)}" was dropped: ${frozen}.`);
  const fault = ownFault || frozen;
  if (fault) {
    search.record({ ...attempt, kept: false, reason: fault });
    return "unusable";
  }

  const challenger = parent.child(search.attempts.length, proposal.changes);
  const rejection = await rejectionReason(search, challenger, proposal, trial);
  warnIfNeverRun(search, proposal, challenger);
  const { note, ...overflow } = lossesToTheProvider(challenger);
  search.record(
    { ...attempt, kept: !rejection, reason: rejection && rejection + note, ...(rejection && overflow) },
    challenger,
  );
  return rejection ? "dropped" : "kept";
}
