// DSPy and Ax, which send prompts of their own. They take only the tasks with one label.
import { AxGEPA, ai, ax } from "@ax-llm/ax";
import { runPython } from "../python.js";
import { MODELS } from "./billing-server.js";
import { textOfRow } from "./tasks.js";

/** A library may reach gpt-5 through another API. The server bills any name but the task's as the optimiser. */
const CHAT_ONLY = { ...MODELS, optimizer: "optimizer" };
const SEARCH_CALLS = 800;
const DAY_MS = 86_400_000;

function plainTask({ targets, train, val }) {
  const [[field, { labels }]] = Object.entries(targets);
  const plain = (rows) => rows.map((row) => ({ text: textOfRow(row), label: row.target[field] }));
  const programOf = (answer) => async (input) => ({ value: { [field]: await answer(textOfRow({ input })) } });
  return { labels, train: plain(train), val: plain(val), programOf };
}

export async function dspy({ task, baseUrl, scored }) {
  const { programOf, ...rows } = plainTask(task);
  const job = { ...rows, ...CHAT_ONLY, baseUrl, prompt: task.prompt, scored: scored.map(textOfRow) };
  const answers = await runPython(new URL("run_dspy.py", import.meta.url), job);
  return programOf((text) => answers[text]);
}

/** Ax's GEPA, with the batch of 40 that suits GEPA itself best. */
export async function axGepa({ task, baseUrl }) {
  const { labels, train, val, programOf } = plainTask(task);
  const model = (id) =>
    ai({
      name: "openai",
      apiKey: "none",
      apiURL: baseUrl,
      config: { model: id, stream: false },
      options: { timeout: DAY_MS },
    });
  const [studentAI, teacherAI] = [model(MODELS.task), model(CHAT_ONLY.optimizer)];
  const step = ax(`customerText:string -> chosenLabel:class "${labels.join(", ")}"`);
  step.setInstruction(task.prompt);
  const key = "step::instruction";
  const program = {
    getId: () => "root",
    getOptimizableComponents: () => [{ key, kind: "instruction", current: step.getInstruction() }],
    applyOptimizedComponents: (values) => values[key] && step.setInstruction(values[key]),
    forward: (service, { text }) => step.forward(service, { customerText: text }),
  };

  const isRight = ({ prediction, example }) => prediction.chosenLabel === example.label;
  const optimizer = new AxGEPA({ studentAI, teacherAI, seed: 0, numTrials: 1000, minibatchSize: 40 });
  const { optimizedProgram } = await optimizer.compile(program, train, (row) => Number(isRight(row)), {
    validationExamples: val,
    maxMetricCalls: SEARCH_CALLS,
    feedbackFn: (row) => (isRight(row) ? undefined : `The right answer is ${row.example.label}.`),
  });
  program.applyOptimizedComponents(optimizedProgram.componentMap);
  return programOf(async (text) => (await program.forward(studentAI, { text })).chosenLabel);
}
