// The four tasks, each with the rows, the starting prompt and the metric that every method gets.
import { createRandom, inferTask, readDataset } from "@kit/sdk";
import { sharedData } from "@kit/test-support";

const SOURCES = {
  "house-rules": {
    format: "csv",
    target: "team",
    prompt: "Route the customer's question to the team that handles it.",
  },
  "nlupp-banking-intents": {
    format: "jsonl",
    target: "intents",
    prompt: "List every intent that the bank customer's message shows.",
  },
  "nlupp-hotel-slots": {
    format: "jsonl",
    target: "slots",
    prompt:
      "It is Tuesday 2022-03-15, 09:00. Extract the slots from the hotel guest's message. Leave out those that it doesn't mention.",
  },
  trec: { format: "csv", target: "type", prompt: "Say which type of answer the question asks for." },
};

export const TASK_NAMES = Object.keys(SOURCES);

/** House rules come with their splits. The others get 400 training, 100 validation and 200 test rows, drawn with a seed. */
export async function loadTask(name) {
  const { format, target, prompt } = SOURCES[name];
  const read = (split) => readDataset(sharedData(`${name}/${split}.${format}`), { target, onWarning() {} });
  const random = createRandom("capable");
  const drawn = random.shuffle(await read("train"));
  const [train, val] =
    name === "house-rules" ? [drawn, await read("val")] : [drawn.slice(0, 400), drawn.slice(400, 500)];
  const test = random.shuffle(await read("test")).slice(0, 200);

  const task = await inferTask(train, { keepAccuracy: true, onWarning() {} });
  return { ...task, name, prompt, train: task.data, val: await task.read(val), test: await task.read(test) };
}

export const textOfRow = ({ input }) => Object.values(input)[0];

/**
 * 200 further house-rules rows, from BANKING77's `train` or `test` file. Each intent goes to the team that it has in the
 * task's own rows, and no text of those is drawn again.
 */
export async function furtherHouseRules(task, split) {
  const read = (name) => readDataset(sharedData(`banking/${name}-77.csv`), { target: "category", onWarning() {} });
  const banking = { train: await read("train"), test: await read("test") };
  const teamOfText = new Map(
    [...task.train, ...task.val, ...task.test].map((row) => [textOfRow(row).trim(), row.target]),
  );
  const teamOf = (row) => teamOfText.get(textOfRow(row).trim());
  const teams = new Map(
    [...banking.train, ...banking.test].filter(teamOf).map((row) => [row.target.category, teamOf(row)]),
  );
  const unused = banking[split].filter((row) => !teamOf(row) && teams.has(row.target.category));
  const drawn = createRandom("further").shuffle(unused).slice(0, 200);
  return drawn.map((row) => ({ input: { text: textOfRow(row).trim() }, target: teams.get(row.target.category) }));
}
