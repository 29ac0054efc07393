// One backward pass through three steps with four parameters, on a batch of 8 with half of it wrong. Replies take 200 ms.
import { openai } from "@kit/models/openai";
import { backward, component, exactMatchEvaluator, generator, parameter } from "@kit/sdk";
import { z } from "zod";
import { chatServer } from "../chat-server.js";
import { runPython } from "../python.js";
import { printTable } from "../table.js";

const prompts = ["Find the topic.", "List the facts.", "Answer.", "Be brief."];
const rows = Array.from({ length: 8 }, (_, index) => ({ text: `Question ${index}`, target: index % 2 ? "yes" : "no" }));

async function runKit(baseUrl) {
  const model = (id) => openai(id, { baseUrl, apiKey: "none" });
  const step = (instructions, parameters) =>
    generator({ model: model("task"), instructions, parameters, input: z.object({ text: z.string() }) });
  const [a, b, c] = [
    step(prompts[0]),
    step(prompts[1]),
    step(`${prompts[2]} {{style}}`, { style: parameter(prompts[3]) }),
  ];
  const program = component({ a, b, c }, async ({ text }) => c({ text: await b({ text: await a({ text }) }) }));
  const outputs = await Promise.all(rows.map(({ text }) => program({ text })));
  const { explanation, scores } = await exactMatchEvaluator()(
    outputs,
    rows.map(({ target }) => target),
  );

  const started = performance.now();
  const gradients = await backward(explanation, { model: model("critic") });
  const reached = Object.values(program.parameters).filter((each) =>
    gradients.of(each).some(({ text }) => text),
  ).length;
  return {
    seconds: (performance.now() - started) / 1000,
    wrong: scores.filter((score) => score === 0).length,
    reached,
  };
}

async function measure(run) {
  let calls = 0;
  // The critic finds fault with everything, which is the most work that a pass can be.
  const server = await chatServer(({ model }) => (model === "critic" ? `Be more exact (${++calls}).` : "yes"), 200);
  return { ...(await run(server.baseUrl).finally(server.close)), calls };
}

const results = {
  kit: await measure(runKit),
  AdalFlow: await measure((baseUrl) =>
    runPython(new URL("run_adalflow.py", import.meta.url), { baseUrl, prompts, rows }),
  ),
};
printTable(
  Object.entries(results).map(([name, { calls, seconds, wrong, reached }]) => ({
    Library: name,
    "Wrong rows": wrong,
    "Prompts reached": reached,
    "Critic calls": `${calls} (${(calls / results.AdalFlow.calls).toFixed(2)})`,
    Seconds: `${seconds.toFixed(2)} (${(seconds / results.AdalFlow.seconds).toFixed(2)})`,
  })),
);
