import { openai } from "@kit/models/openai";
import { component, generator, optimize, textOptimizer } from "@kit/sdk";
import { z } from "zod";
import { postBest } from "./simulated-server.js";
import { nextTicket } from "./world.js";

export async function runKit(strategy, world, { baseUrl, state }, rows) {
  const model = (id) => openai(id, { baseUrl, apiKey: "none" });
  const input = z.object({ ticket: z.string() });
  const steps = world.prompts.map((instructions) =>
    generator({ model: model("task"), instructions, input, demos: false }),
  );
  const program = component({ ...steps }, async ({ ticket }) => {
    let result = await steps[0]({ ticket });
    for (const step of steps.slice(1))
      result = await step({ ticket: result.map((answer) => nextTicket(ticket, answer)) });
    return result;
  });

  const examples = (list) => list.map(({ ticket, ...target }) => ({ input: { ticket }, target }));
  const [values, posts, spent] = [[], [], new AbortController()];
  function onEvent({ candidate }) {
    if (state.calls >= rows * world.steps) spent.abort();
    if (!candidate) return;
    values[candidate.id] = { ...values[candidate.parent], ...candidate.changes };
    if (candidate.kept)
      posts.push(
        postBest(
          baseUrl,
          steps.map((_step, index) => values[candidate.id][`${index}.instructions`]),
        ),
      );
  }

  await optimize(program, {
    data: examples(world.train.slice(1)),
    val: examples(world.val),
    // The peers run no final test, so this one is a formality. The curve uses the world's own test rows.
    test: examples(world.train.slice(0, 1)),
    metric: ({ output, target }) => output === target.target || { score: 0, feedback: target.feedback },
    optimizerModel: model("optimizer"),
    optimizers: [textOptimizer()],
    strategy,
    seed: world.seed,
    // Like the peers, it runs until the task model's calls are used up.
    budget: { calls: 10 * rows * world.steps },
    patience: 1000,
    onEvent,
    signal: spent.signal,
  }).catch((error) => spent.signal.aborted || Promise.reject(error));
  await Promise.all(posts);
}
