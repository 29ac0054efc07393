import { AxGEPA, ai, ax } from "@ax-llm/ax";
import { postBest } from "./simulated-server.js";
import { nextTicket } from "./world.js";

/** By default Ax validates on only so many of the rows, which saves it calls. */
const VALIDATION_ROWS = 60;

/** Ax's GEPA with its default settings, but for the budget and the limits on trials, which would stop it sooner. */
export async function runAx(world, { baseUrl }, rows) {
  const model = (id) => ai({ name: "openai", apiKey: "none", apiURL: baseUrl, config: { model: id, stream: false } });
  const [studentAI, teacherAI] = [model("task"), model("optimizer")];
  const keys = world.prompts.map((_prompt, index) => `step${index}::instruction`);
  const steps = world.prompts.map((prompt) => {
    const step = ax("ticketText:string -> routingChoice:string");
    step.setInstruction(prompt);
    return step;
  });
  // Only the prompts are offered for rewriting, as with the other libraries.
  const program = {
    getId: () => "root",
    getOptimizableComponents: () =>
      steps.map((step, index) => ({ key: keys[index], kind: "instruction", current: step.getInstruction() })),
    applyOptimizedComponents: (values) =>
      steps.map((step, index) => values[keys[index]] && step.setInstruction(values[keys[index]])),
    async forward(service, { ticket }) {
      let result;
      for (const step of steps)
        result = await step.forward(service, {
          ticketText: result ? nextTicket(ticket, result.routingChoice) : ticket,
        });
      return result;
    },
  };

  // The lessons stay out of the examples, which Ax shows its optimiser whether they passed or not.
  const lessons = new Map(world.train.map(({ ticket, feedback }) => [ticket, feedback]));
  const examples = (list) => list.map(({ ticket, target }) => ({ ticket, target }));
  let [scores, best] = [[], -1];
  async function metric({ prediction, example }) {
    const score = Number(prediction.routingChoice === example.target);
    scores = lessons.has(example.ticket) ? [] : [...scores, score];
    if (scores.length === VALIDATION_ROWS) {
      const total = scores.splice(0).filter(Boolean).length;
      if (total >= best)
        await postBest(
          baseUrl,
          steps.map((step) => step.getInstruction()),
        );
      best = Math.max(best, total);
    }
    return score;
  }

  await new AxGEPA({ studentAI, teacherAI, seed: world.seed, numTrials: 1000, earlyStoppingTrials: 1000 }).compile(
    program,
    examples(world.train),
    metric,
    {
      validationExamples: examples(world.val),
      maxMetricCalls: rows,
      feedbackFn: ({ prediction, example }) =>
        prediction.routingChoice === example.target ? undefined : lessons.get(example.ticket),
    },
  );
}
