import type { Program } from "@kit/autograd";
import { callsNoModel } from "@kit/classifier/internal";
import { type Tally, usdPer1000 } from "../budget/cost.js";

/** What 1,000 rows like these cost with a program. It is 0 for one that is known to call no model, and null when unknown. */
export function usdPer1000Of(program: Program, rows: readonly { cost?: Tally }[]): number | null {
  return callsNoModel(program) ? 0 : usdPer1000(rows);
}
