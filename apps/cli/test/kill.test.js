import { appendFileSync, readFileSync } from "node:fs";
import { openaiServer, scratchFolder, startKit } from "@kit/test-support";
import { expect, test } from "vitest";

const QUEUES = { refund: "billing", crash: "bug", login: "account" };
const TOPICS = Object.keys(QUEUES);
const CONCURRENCY = 4;

/** A simulation in which demos don't help, and each rewrite adds one rule that does. */
function answer({ model, messages }) {
  const [first, last] = [messages[0].content, messages.at(-1).content];
  if (model === "task") {
    const [topic] = last.split(" ");
    return JSON.stringify({ queue: first.includes(`Mind ${topic}.`) ? QUEUES[topic] : "billing" });
  }
  const current = /<current_text.*>\n(.*)\n/.exec(last)?.[1];
  return current
    ? `<proposed_variable>${current} Mind ${/<input>(\w+)/.exec(last)[1]}.</proposed_variable>`
    : "Add a rule.";
}

/** Runs to the end, being killed as each of the requests `killAt` arrives. */
async function survive(killAt) {
  const rows = Array.from({ length: 60 }, (_, n) => `${TOPICS[n % 3]} t${n},${QUEUES[TOPICS[n % 3]]}`);
  const path = scratchFolder({ "data.csv": ["text,queue", ...rows].join("\n") });
  let running;
  const server = await openaiServer((body) => {
    if (killAt(body, server.requests.length)) running.child.kill("SIGKILL");
    return answer(body);
  });
  const args = [
    "optimize",
    "data.csv",
    "--target",
    "queue",
    "--out",
    "run",
    "--json",
    "--concurrency",
    String(CONCURRENCY),
  ];

  for (let kills = 0; ; kills++) {
    running = startKit([...args, "--model", "openai:task", "--optimizer-model", "openai:strong"], {
      cwd: path(),
      env: server.env,
    });
    const { status, stdout, stderr } = await running.done;
    if (status !== null) {
      const { test, validation } = JSON.parse(stdout || stderr);
      return {
        kills,
        calls: server.requests.length,
        outcome: [test, validation, readFileSync(path("run/program.json"), "utf8")],
      };
    }
    if (kills % 2 === 1) appendFileSync(path("run/journal.jsonl"), '{"key":"torn');
  }
}

test("killed in every stage, a run ends as an unbroken one, and pays twice only for calls in flight", async () => {
  const unbroken = await survive(() => false);
  let strong = 0;
  const broken = await survive(({ model }, count) =>
    model === "strong" ? ++strong % 6 === 2 : count === 1 || count % 24 === 0,
  );

  expect(unbroken.outcome[1]).toMatchObject({ after: 1, fromDemos: 0 });
  expect(broken.kills).toBeGreaterThanOrEqual(8);
  expect(broken.outcome).toEqual(unbroken.outcome);
  expect(broken.calls - unbroken.calls).toBeLessThanOrEqual(broken.kills * CONCURRENCY);
});
