// A user's program, written against release a38b50f. It wrote the folders in fixtures/released-v1 when it ran on that
// release. Never change it to suit a later one: it must keep compiling and working as it is. Its models are simulated.
import { scriptedModel } from "@kit/models/testing";
import {
  agent,
  chatCompletion,
  component,
  defineEmbeddingModel,
  demoOptimizer,
  type Executor,
  evaluate,
  exactMatch,
  generator,
  type Metric,
  type ModelRequest,
  type OptimizeResult,
  type Optimizer,
  optimize,
  parameter,
  type SavedResult,
  textOf,
  textOptimizer,
  tool,
} from "@kit/sdk";
import { runRow, type Tab } from "@kit/trainer/executor";
import { z } from "zod";

const QUEUES: Record<string, string> = { refund: "billing", crash: "bug", login: "account" };
const TOPICS = Object.keys(QUEUES);
const RULES = "A refund is billing. A crash is bug. A login is account.";
const usage = { inputTokens: 100, outputTokens: 10 };

export const data = Array.from({ length: 36 }, (_, index) => {
  const topic = TOPICS[index % 3] as string;
  return { input: { text: `${topic} ticket${index}` }, target: { queue: QUEUES[topic] } };
});

/** Right when the prompt states the topic's rule, and otherwise it says billing. */
function route({ messages }: ModelRequest) {
  const [topic = ""] = textOf(messages.at(-1) as never).split(" ");
  const told = textOf(messages[0] as never).includes(`A ${topic} is`);
  return { text: JSON.stringify({ queue: told ? QUEUES[topic] : "billing" }), usage };
}

function rewrite({ messages }: ModelRequest) {
  const isRewrite = textOf(messages.at(-1) as never).includes("<proposed_variable>");
  return { text: isRewrite ? `<proposed_variable>${RULES}</proposed_variable>` : "State the rules.", usage };
}

const embeddingModel = defineEmbeddingModel({
  provider: "simulated",
  id: "topics",
  batchSize: 100,
  price: { input: 0, output: 0 },
  embed: async (texts) => ({
    vectors: texts.map((text) => TOPICS.map((topic) => Number(text.includes(topic)))),
    usage,
  }),
});

const input = z.object({ text: z.string() });
const output = z.object({ queue: z.enum(["billing", "bug", "account"]) });

/** The programs, on a task model of this name. */
export function programs(id = "task") {
  const model = scriptedModel(route, { id, price: { input: 1, output: 2 }, capabilities: { tools: true } });
  const triage = generator({
    model,
    instructions: "Route it.",
    input,
    output,
    settings: { temperature: 0 },
    name: "triage",
  });
  const policy = parameter("Be brief.", { trainable: false });
  const system = parameter("Route it.");
  const lookUp = tool({ name: "look_up", description: "Finds a ticket.", input, run: () => "nothing" });
  return {
    generator: triage,
    embedding: generator({
      model,
      embeddingModel,
      instructions: "Route it. {{policy}}",
      parameters: { policy },
      input,
      output,
    }),
    component: component({ triage }, (ticket: { text: string }) => triage(ticket)),
    chat: component({ system }, async ({ text }: { text: string }) => {
      const turns = [{ role: "system", content: system } as const, { role: "user", content: text } as const];
      return (await chatCompletion(turns, { model })).map((reply) => JSON.parse(reply) as z.infer<typeof output>);
    }),
    agent: agent({ model, tools: [lookUp], output }),
  };
}

const metric: Metric<{ text: string }, { queue: string }, { queue?: string }> = (row, options) =>
  exactMatch("queue")(row, options);

const shout = {
  kind: "instructions" as const,
  name: "shout",
  propose: async ({ program, attempts }) => {
    const path = Object.keys(program.parameters)[0] as string;
    return attempts.length === 1 ? { changes: { [path]: "ROUTE IT." }, summary: "louder" } : undefined;
  },
} satisfies Optimizer & { name: string };

/** Runs rows one by one, with an account of its own around the run's. */
const executor: Executor = {
  open: async (context) => ({
    async run(jobs, keep) {
      const results = [];
      for (const [index, job] of jobs.entries()) {
        const open = (role: Parameters<typeof context.meter.open>[0]): Tab => context.meter.open(role);
        results.push(keep(await runRow(job.program, job.row, { ...context, meter: { open } }, job), index));
      }
      return results;
    },
    close: async () => {},
  }),
};

export async function train(name: keyof ReturnType<typeof programs>, dir: string, id?: string) {
  const program = programs(id)[name];
  const optimizerModel = scriptedModel(rewrite, { id: "optimizer", price: { input: 10, output: 10 } });
  const own = {
    executor,
    optimizers: [shout, demoOptimizer({ nearest: 2 }), textOptimizer({ history: 1 })],
    patience: 1,
  };
  const result: OptimizeResult = await optimize(program, {
    data,
    metric,
    optimizerModel,
    dir,
    ...(name === "embedding" && own),
  });
  const saved: SavedResult = result;
  const { score } = await evaluate(result.program, { data, metric: exactMatch("queue") });
  return { result: saved, score };
}
