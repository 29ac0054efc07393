import { openaiServer, runKit, scratchFolder } from "@kit/test-support";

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

/** A folder with `tickets.csv`, a loopback server, and `kit` set up to run with both. */
export async function workspace({ answer = copyLastDemo, files } = {}) {
  const path = scratchFolder({ "tickets.csv": ticketsCsv(120), ...files });
  const server = await openaiServer(answer);
  const options = { cwd: path(), env: server.env };
  return { path, server, options, kit: (args, env) => runKit(args, { ...options, env: { ...server.env, ...env } }) };
}
