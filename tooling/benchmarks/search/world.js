// A simulation. No real model is involved: accuracy follows from hidden rules that a prompt may or may not state.
import { createHash } from "node:crypto";

const STAGES = {
  1: [
    ["topic", 24],
    ["queue", 6],
  ],
  2: [
    ["topic", 24],
    ["team", 12],
    ["queue", 6],
  ],
};
const ROWS = { train: 200, val: 100, test: 500 };
/** The task model. Part of its noise belongs to the row, and part changes with every change of the prompt. */
const [RIGHT_WITH_RULE, RIGHT_WITHOUT, HUNCH_COST, PROMPT_NOISE] = [0.95, 0.35, 0.1, 0.15];
/** The optimiser model: the chances that it states a lesson, forgets a rule, adds a harmful hunch and removes one. */
const [LEARNS, FORGETS, ADDS_HUNCH, DROPS_HUNCH] = [0.7, 0.2, 0.3, 0.2];

export const PROMPT = /Step (\d)\. Decide\..*?End\./s;
const RULE = /Rule: (\w+) is (\w+)\./g;
const LESSON = /(\w+\d) means (\w+\d)/g;

export function createWorld(seed, steps) {
  const chance = (...parts) =>
    createHash("md5")
      .update(JSON.stringify([seed, ...parts]))
      .digest()
      .readUInt32BE() /
    2 ** 32;
  const stages = STAGES[steps];
  const nameAt = (stage, index) => `${stages[stage][0]}${index}`;
  const truth = (step, key) => nameAt(step, Math.floor(chance("truth", key) * stages[step][1]));
  const writePrompt = (step, lines) => [`Step ${step}. Decide.`, ...lines, "End."].join(" ");

  function row(id) {
    // Topics are unequally common, so that some rules matter more than others.
    const path = [nameAt(0, Math.floor(chance("topic", id) ** 1.6 * stages[0][1]))];
    for (let step = 1; step <= steps; step++) path.push(truth(step, path.at(-1)));
    const feedback = path
      .slice(1)
      .map((name, index) => `${path[index]} means ${name}`)
      .join(", and ");
    return { ticket: `${id} about ${path[0]}`, target: path.at(-1), feedback: `Wrong: ${feedback}.` };
  }
  const rows = Object.fromEntries(
    Object.entries(ROWS).map(([name, count]) => [name, Array.from({ length: count }, (_, n) => row(`${name}${n}`))]),
  );

  /** The task model's answer to "<id> about <key>". */
  function answer(prompt, ticket) {
    const step = Number(PROMPT.exec(prompt)[1]);
    const [, key] = ticket.split(" about ");
    const right = truth(step, key);
    const skill =
      (prompt.includes(`Rule: ${key} is ${right}.`) ? RIGHT_WITH_RULE : RIGHT_WITHOUT) -
      HUNCH_COST * (prompt.split("Hunch").length - 1);
    const luck =
      chance("shaken", ticket, prompt) < PROMPT_NOISE ? chance("luck", ticket, prompt) : chance("luck", ticket);
    const offset = 1 + Math.floor(chance("slip", ticket) * (stages[step][1] - 1));
    return luck < skill ? right : nameAt(step, (Number(/\d+/.exec(right)) + offset) % stages[step][1]);
  }

  const lessonsIn = (request) => [...new Set(request.match(LESSON))];

  /** The optimiser model's rewrite. It learns only from lessons in the request; `attempt` makes each try differ. */
  function rewrite(prompt, request, attempt) {
    const step = Number(PROMPT.exec(prompt)[1]);
    const happens = (probability, ...what) => chance("rewrite", attempt, ...what) < probability;
    const rules = prompt.match(RULE) ?? [];
    if (happens(FORGETS, "forget")) rules.splice(Math.floor(chance("which", attempt) * rules.length), 1);
    const learnt = lessonsIn(request)
      .filter((lesson) => lesson.startsWith(stages[step - 1][0]) && happens(LEARNS, lesson))
      .map((lesson) => `Rule: ${lesson.replace("means", "is")}.`);
    const hunches = (prompt.match(/Hunch \d+\./g) ?? []).filter((hunch) => !happens(DROPS_HUNCH, hunch));
    if (happens(ADDS_HUNCH, "hunch")) hunches.push(`Hunch ${attempt}.`);
    return writePrompt(step, [...new Set([...rules, ...learnt]), ...hunches]);
  }

  function testScore(prompts) {
    const passes = ({ ticket, target }) =>
      prompts.reduce((text, prompt) => nextTicket(ticket, answer(prompt, text)), ticket).endsWith(` ${target}`);
    return rows.test.filter(passes).length / rows.test.length;
  }

  const prompts = Array.from({ length: steps }, (_, index) => writePrompt(index + 1, []));
  return { steps, seed, prompts, train: rows.train, val: rows.val, answer, lessonsIn, rewrite, testScore };
}

/** What the next step is asked, given this step's answer. */
export const nextTicket = (ticket, answer) => `${ticket.split(" about ")[0]} about ${answer}`;
