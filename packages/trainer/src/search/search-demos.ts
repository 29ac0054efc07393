import { candidateOf, type Demo, type Demos, isGenerator } from "@kit/autograd";
import { type Cost, plus, times } from "../budget/cost.js";
import { balancedSample } from "../optimizers/demos/balanced-sample.js";
import { bootstrappedDemos, type DemoPools, labelledDemos } from "../optimizers/demos/demo-pools.js";
import { race } from "./race.js";
import type { Search } from "./search.js";

/** A pool is saved with the program and indexed when it loads. */
const LARGEST_POOL = 10_000;

async function gatherPools(search: Search): Promise<DemoPools> {
  const { start, train, val } = search;
  const { program } = start;
  if (!Object.values(program.parameters).some(({ kind, trainable }) => kind === "demos" && trainable)) return {};
  if (isGenerator(program)) {
    const rows = train.slice(0, LARGEST_POOL);
    const demos = await labelledDemos(program, rows);
    if (demos.length >= rows.length / 2) return { demos };
  }
  const rows = train.slice(0, val.length);
  search.requireBudget(times(start.rowCost, rows.length + val.length));
  await search.run(start, rows);
  return bootstrappedDemos(program, [...start.trainingRuns]);
}

/** Tries nearest and fixed demos, then varies whichever won. It leaves half of the budget for the instructions. */
export async function searchDemos(search: Search): Promise<void> {
  const { ledger, random } = search.context;
  const opening = ledger.spent;
  const pools = Object.entries(await gatherPools(search));
  if (pools.length === 0) return;
  const poolSize = Math.max(...pools.map(([, pool]) => pool.length));
  let attempts = 0;

  async function attempt(summary: string, choose: (own: readonly Demo[], pool: Demo[]) => Demos): Promise<boolean> {
    const spentHere: Cost = plus(ledger.spent, times(opening, -1));
    if (search.bestScore === 1 || (attempts++ >= 2 && !ledger.affords(spentHere))) return false;
    const own = candidateOf(search.start.program);
    const changes = pools.map(([path, pool]) => [path, choose((own[path] as Demos).examples, pool)]);
    const { loss } = await race(search, search.best, { kind: "demos", summary, changes: Object.fromEntries(changes) });
    return !loss;
  }

  const nearest = async (count: number) =>
    count < poolSize &&
    attempt(`the ${count} nearest of ${poolSize} demos`, (own, pool) => ({
      examples: [...own, ...pool],
      nearest: count,
    }));
  const fixed = (draw: number) =>
    attempt(`fixed demos, draw ${draw}`, (own, pool) => ({
      examples: [...own, ...balancedSample(pool, random.fork(`demos ${draw}`))],
    }));

  const nearestWon = await nearest(3);
  if ((await fixed(1)) || !nearestWon) await fixed(2);
  else if (!(await nearest(6))) await nearest(1);
}
