import { openaiServer, runKit, scratchFolder } from "@kit/test-support";
import { onTestFinished, vi } from "vitest";
import { main } from "../src/main.js";

const QUEUES = { refund: "billing", crash: "bug", login: "account" };
const TOPICS = Object.keys(QUEUES);

export const ticketsCsv = (count) =>
  ["text,queue", ...Array.from({ length: count }, (_, n) => `${TOPICS[n % 3]} t${n},${QUEUES[TOPICS[n % 3]]}`)].join(
    "\n",
  );

/** A simulated model, which copies the answer of the last demo. */
export const copyLastDemo = ({ messages }) =>
  messages.findLast(({ role }) => role === "assistant")?.content ?? '{"queue":"billing"}';

export const OPTIMIZE = [
  "optimize",
  "tickets.csv",
  "--target",
  "queue",
  "--model",
  "openai:gpt-4.1-mini",
  "--out",
  "run",
];

/** Runs the command's source in this process, which is far quicker than starting one. */
async function runHere(args, env) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const printed = { stdout: "", stderr: "" };
  const keep = (stream, end) => (text) => {
    printed[stream] += text + end;
  };
  const spies = [
    vi.spyOn(console, "log").mockImplementation(keep("stdout", "\n")),
    vi.spyOn(console, "error").mockImplementation(keep("stderr", "\n")),
    vi.spyOn(process.stdout, "write").mockImplementation(keep("stdout", "")),
    vi.spyOn(process.stderr, "write").mockImplementation(keep("stderr", "")),
  ];
  const status = await main(args);
  for (const spy of spies) spy.mockRestore();
  return { status, ...printed };
}

/** A folder with `tickets.csv` and a loopback server. `kit` runs with both in this process, and `spawn` in its own. */
export async function workspace({ answer = copyLastDemo, files } = {}) {
  const path = scratchFolder({ "tickets.csv": ticketsCsv(120), ...files });
  const server = await openaiServer(answer);
  const options = { cwd: path(), env: server.env };
  const before = process.cwd();
  process.chdir(path());
  onTestFinished(() => process.chdir(before));
  const kit = (args, env) => runHere(args, { NO_COLOR: "1", ...server.env, ...env });
  const json = async (args) => {
    const { stdout, stderr } = await kit([...args, "--json"]);
    if (!stdout) throw new Error(stderr);
    return JSON.parse(stdout);
  };
  const spawn = (args, env) => runKit(args, { ...options, env: { ...server.env, ...env } });
  return { path, server, options, kit, json, spawn };
}

/** A saved program that routes a ticket's text, with `changes` to its parameters. */
export const savedProgram = (changes) =>
  JSON.stringify({
    format: "kit.program",
    version: 1,
    generator: {
      model: "openai:gpt-4.1-mini",
      input: { type: "object", properties: { text: { type: "string" } }, required: ["text"] },
      output: {
        type: "object",
        properties: { queue: { type: "string", enum: Object.values(QUEUES) } },
        required: ["queue"],
      },
      settings: { temperature: 0 },
    },
    parameters: { instructions: "Route.", demos: { examples: [] }, ...changes },
  });

/** A simulated model that knows the queues. */
export const routeByTopic = ({ messages }) =>
  JSON.stringify({ queue: QUEUES[TOPICS.find((topic) => messages.at(-1).content.includes(topic))] });
