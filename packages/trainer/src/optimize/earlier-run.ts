// What a folder's earlier processes mean for this one: a better program that must not be lost, and looks at the test rows.
import { candidateOf, type Program } from "@kit/autograd";
import { InputError } from "@kit/core";
import { hashOf } from "@kit/core/internal/hash";
import type { RunUsage } from "../budget/ledger.js";
import type { Splits } from "../data/split-rows.js";
import type { EarlierWinner } from "../run-folder/earlier-winner.js";
import type { LedgerFile } from "../run-folder/ledger-file.js";
import type { OptimizeResult } from "../run-folder/result.js";
import { testPower } from "../scoring/power.js";
import { TIE } from "../search/race.js";
import type { Search } from "../search/search.js";

const hashValues = (program: Program) => hashOf(candidateOf(program));

/** Whether this process can afford fewer validation rows than the earlier winner was picked on. */
export function hasFewerRows({ validation }: EarlierWinner, { val }: Search, splits: Splits): boolean {
  return val.length < validation.rows && validation.rows <= splits.val.length;
}

/** Whether the earlier winner beats the search's best, or equals it and was tested on more rows than this budget can pay for. */
export function isBetter({ validation, result }: EarlierWinner, search: Search, splits: Splits): boolean {
  // Another starting score means that the metric or the rows have changed, and then the scores can't be compared.
  if (validation.rows !== search.val.length || Math.abs(validation.before - search.scoreOf(search.start)) > TIE)
    return false;
  const lead = validation.after - (search.bestScore ?? 0);
  const testedOn = result?.splits.test ?? 0;
  return lead > TIE || (lead > -TIE && search.sizes.test < testedOn && testedOn <= splits.test.length);
}

/** The earlier result, in place of a weaker one. */
export function earlierResult({ program, result }: EarlierWinner, search: Search, usage: RunUsage): OptimizeResult {
  if (!result) {
    const message =
      "The folder holds a better program, from a run that was stopped before its test. Resume it with its own budget, or use a new folder.";
    throw new InputError("run_changed", message);
  }
  const kept =
    "The folder keeps its earlier result, since this budget and these limits found no better program. What follows is that result.";
  search.warn(kept);
  const { fromDemos, fromInstructions } = result.validation;
  return {
    objective: search.objective.name,
    usdPer1000: { before: null, after: null },
    testLooks: 1,
    power: testPower(search.objective, result.testRows),
    refused: [],
    baselines: [],
    doubtfulLabels: [],
    ...result,
    validation: { byOptimizer: { demos: fromDemos, instructions: fromInstructions }, ...result.validation },
    program,
    usage,
    warnings: [...result.warnings, kept],
  };
}

/**
 * Counts the different winners that the folder's test rows have been shown, this one included. With `record`, it stores this
 * look before any row is run. A result of version 1 left no record, so the earlier winner is counted by its files.
 */
export function countLooks(
  { start, best }: Search,
  ledger: LedgerFile | undefined,
  earlier: EarlierWinner | undefined,
  record: boolean,
): number {
  const winners = [...(earlier?.result ? [earlier.program] : []), best.program].map(hashValues);
  const fresh = winners.filter((winner) => winner !== hashValues(start.program));
  for (const winner of record ? fresh : []) ledger?.noteLook(winner);
  return Math.max(1, new Set([...(ledger?.looks ?? []), ...fresh]).size);
}
