import { generator } from "@kit/autograd";
import { chain, step } from "@kit/core";
import { z } from "zod";
import { CENSUS } from "./census.js";

async function* askModel({ n, model }, context) {
  const list = generator({
    model,
    instructions: "Name the {{n}} US states that had the most residents in the 2020 census, largest first.",
    input: z.object({ n: z.number() }),
    output: z.object({ states: z.array(z.object({ state: z.string(), population: z.int() })).max(n) }),
  });
  yield* (await list({ n }, context)).value.states;
}

function* readCensus({ n }) {
  for (const [state, population] of [...CENSUS].slice(0, n)) yield { state, population };
}

function multiply({ population, factor }) {
  return { factor, multiplied: population * factor };
}

function compare({ state, population }) {
  return { census: CENSUS.get(state), correct: CENSUS.get(state) === population };
}

/** Makes a record of each of the `n` largest states. A model's figures are checked; without one, the census gives them. */
export function statesFlow(model) {
  const double = step("multiply", multiply, { factor: 2 });
  if (!model) return chain(step("read census", readCensus), double);
  return chain(step("ask model", askModel, { model }), double, step("check", compare));
}
