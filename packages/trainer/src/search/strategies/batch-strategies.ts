import type { Row } from "../../data/example.js";
import { seedOf } from "../../evaluation/run-row.js";
import type { ScoredCandidate } from "../scored-candidate.js";
import type { Search } from "../search.js";
import type { StepInput, StepSizes, Strategy } from "./strategy.js";

const BATCH_ROWS = 4;
const MOVING_BATCH_ROWS = 20;
const SUBSET_ROWS = 2;
const PROPOSALS = 5;

/** Gives the next batch that the best program gets partly wrong. A batch that it passes has nothing to teach. */
function batches(batchRows = BATCH_ROWS) {
  let next = 0;
  return async (search: Search): Promise<Row[]> => {
    const { best, train } = search;
    const size = Math.min(batchRows, train.length);
    for (let seen = size; ; seen += size) {
      const batch = Array.from({ length: size }, () => train[next++ % train.length] as Row);
      await search.runBeforeRace(best, batch);
      if (best.meanScore(batch) < 1 || seen >= train.length) return batch;
    }
  };
}

function inputFrom(parent: ScoredCandidate, rows: readonly Row[]): StepInput {
  return { parent, batch: rows, seeds: parent.runsOn(rows).flatMap((run) => seedOf(run) ?? []) };
}

/** Learns from each batch in turn. A proposal must beat the batch, and then validation. */
export function randomStrategy({ batchRows, proposals = PROPOSALS }: StepSizes): Strategy {
  const nextBatch = batches(batchRows);
  return {
    stopsEarly: false,
    proposals,
    nextInput: async (search) => inputFrom(search.best, await nextBatch(search)),
  };
}

/** Keeps a moving batch until a proposal wins, and learns from a few wrong and a few right rows of it. */
export function constrainedStrategy(sizes: StepSizes): Strategy {
  const { batchRows, proposals = PROPOSALS, wrongRows = SUBSET_ROWS, rightRows = SUBSET_ROWS } = sizes;
  const nextBatch = batches(batchRows);
  let moving: { owner?: ScoredCandidate; rows: Row[] } = { rows: [] };
  return {
    stopsEarly: false,
    proposals,
    async nextInput(search) {
      const { best } = search;
      const rows = [...new Set([...(moving.owner === best ? moving.rows : []), ...(await nextBatch(search))])];
      moving = { owner: best, rows: rows.slice(-Math.max(MOVING_BATCH_ROWS, batchRows ?? 0)) };
      const shuffled = search.nextRandom("subset").shuffle(moving.rows);
      const some = (passing: boolean) =>
        shuffled.filter((row) => (best.meanScore([row]) === 1) === passing).slice(0, passing ? rightRows : wrongRows);
      return inputFrom(best, [...some(false), ...some(true)]);
    },
  };
}
