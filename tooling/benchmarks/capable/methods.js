// Each method gets a task and its models, and gives the program that it chose.
import { editOptimizer, evaluate, optimize, textOf, trace, withCandidate, wrapModel } from "@kit/sdk";
import { runPython } from "../python.js";
import { MODELS } from "./billing-server.js";
import { axGepa, dspy } from "./peers.js";
import { textOfRow } from "./tasks.js";

const GEPA_CALLS = 800;

const withoutNulls = (_key, value) => value ?? undefined;
const pasted = ({ train }) =>
  train.map((row) => `${textOfRow(row)} => ${JSON.stringify(row.target, withoutNulls)}`).join("\n");

/** Instructions are a template, and a method's own braces are only text. */
export const programWith = ({ task, model }, text) =>
  task.program({ model, instructions: text.replaceAll("{{", "\\{{") });

/** A simple method pays for validating the starting prompt and its own, as anyone would before using it. */
async function validated(setting, text) {
  const { task } = setting;
  const programs = [task.prompt, text].map((each) => programWith(setting, each));
  for (const program of programs) await evaluate(program, { data: task.val, metric: task.metric });
  return programs[1];
}

async function oneGuide(setting) {
  const { task, optimizerModel } = setting;
  const request = `A language model gets these instructions: "${task.prompt}" Below are labelled examples. Write the guide that a new colleague would need to label unseen inputs in the same way. It will replace the instructions. Put it in <proposed_variable> tags.\n\n${pasted(task)}`;
  const { text } = await optimizerModel.generate(request);
  return validated(setting, /<proposed_variable>(.*)<\/proposed_variable>/s.exec(text)[1].trim());
}

async function gepa(setting) {
  const { task, baseUrl } = setting;
  const job = {
    baseUrl,
    optimizer: MODELS.optimizer,
    prompt: task.prompt,
    train: task.train,
    val: task.val,
    calls: GEPA_CALLS,
  };
  return programWith(setting, (await runPython(new URL("run_gepa.py", import.meta.url), job)).instructions);
}

/** Runs rows for GEPA, whose feedback has the metric's words and the whole right answer. */
export async function runForPeer(setting, { instructions, rows: data }) {
  const { rows } = await evaluate(programWith(setting, instructions), { data, metric: setting.task.metric });
  return rows.map((row) => ({
    input: textOfRow(row),
    output: JSON.stringify(row.output ?? null, withoutNulls),
    score: row.score,
    feedback:
      row.score === 1 ? "Right." : `${row.feedback} The right answer is ${JSON.stringify(row.target, withoutNulls)}.`,
  }));
}

/** Tells the reader of the requests that a program with nearest demos would send, a split at a time. It calls no model. */
async function announce({ task, reader }, program) {
  for (const rows of [task.train, task.val, task.test, ...(task.further ? [task.further] : [])]) {
    const requests = [];
    async function generate({ messages }) {
      requests.push(messages.map((message) => ({ role: message.role, content: textOf(message) })));
      throw new Error("The request is only noted.");
    }
    const { examples } = program.parameters.demos.value;
    for (const { input } of rows) {
      const exampleId = examples.find((demo) => textOfRow(demo) === textOfRow({ input }))?.exampleId;
      await trace(program, input, { exampleId, wrapModel: (model) => wrapModel(model, { generate }) });
    }
    reader.announce(requests);
  }
}

/** kit's search. It is stopped before its own test, since every method's choice is tested afterwards in the same way. */
const kit = (optionsFor) => async (setting) => {
  const { task, optimizerModel, log } = setting;
  const searched = new AbortController();
  let best = programWith(setting, task.prompt);
  await optimize(best, {
    data: task.train,
    val: task.val,
    test: task.test,
    metric: task.metric,
    optimizerModel,
    ...optionsFor(),
    async accept({ changes }) {
      const candidate = withCandidate(best, changes);
      if (candidate.parameters.demos.value.nearest) await announce(setting, candidate);
      return true;
    },
    onEvent({ candidate, stage }) {
      if (stage === "test") searched.abort();
      if (!candidate) return;
      if (candidate.kept) best = withCandidate(best, candidate.changes);
      log(candidate);
    },
    signal: searched.signal,
  }).catch((error) => searched.signal.aborted || Promise.reject(error));
  return best;
};

export const METHODS = {
  start: (setting) => programWith(setting, setting.task.prompt),
  pasted: (setting) => validated(setting, `${setting.task.prompt}\n\nExamples:\n${pasted(setting.task)}`),
  guide: oneGuide,
  gepa,
  dspy,
  ax: axGepa,
  kit: kit(() => ({})),
  // Where the search stands after its first and its second candidate.
  "kit-1": kit(() => ({ maxSteps: 1 })),
  "kit-2": kit(() => ({ maxSteps: 2 })),
  // What the critic adds: one edit of the starting prompt, with it and without it.
  edits: kit(() => ({ optimizers: [editOptimizer()], maxSteps: 1 })),
  "edits-with-critic": kit(() => ({ optimizers: [editOptimizer({ critic: true })], maxSteps: 1 })),
};
