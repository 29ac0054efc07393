import { expect, test } from "vitest";
import { routeByTopic, savedProgram, ticketsCsv, workspace } from "./tickets.js";

const files = { "tickets.csv": ticketsCsv(12), "p.json": savedProgram() };
const answer = (body) => (body.model === "good" ? routeByTopic(body) : '{"queue":"bug"}');

test("models are compared on the same rows", async () => {
  const { kit, json } = await workspace({ files, answer });
  const args = ["eval", "tickets.csv", "--program", "p.json", "--model", "openai:bad", "--model", "openai:good"];
  expect(await json(args)).toMatchObject({
    score: 1 / 3,
    rows: 12,
    usage: { calls: 24 },
    results: [
      { model: "openai:bad" },
      { model: "openai:good", score: 1, versusFirst: { better: 8, worse: 0, gain: { low: expect.closeTo(0.278, 2) } } },
    ],
  });
  expect((await kit(args)).stdout).toMatch(/p\.json +openai:good +100\.0% .* 8 better, 0 worse/);
});

test("a prompt is compared with a saved program, on its model and only its inputs", async () => {
  const wide = "id,Text,QUEUE\n1,refund,Billing\n2,crash,bug\n";
  const { json, server } = await workspace({ files: { ...files, "wide.csv": wide }, answer: routeByTopic });
  const { results } = await json(["eval", "wide.csv", "--target", "QUEUE", "--program", "p.json", "--prompt", "Sort."]);
  expect(results.map(({ program, score }) => [program, score])).toEqual([
    ["your prompt", 1],
    ["p.json", 1],
  ]);
  expect(new Set(server.requests.map(({ body }) => body.messages.at(-1).content))).toEqual(
    new Set(["refund", "crash"]),
  );
});

test("--failures shows the worst rows and the confusion table", async () => {
  const { kit } = await workspace({ files, answer });
  const { stdout } = await kit(["eval", "tickets.csv", "--program", "p.json", "--failures", "1"]);
  expect(stdout.split("\n").slice(2)).toEqual([
    "Worst rows:",
    "  Row 1, 0.0%: refund t0",
    '    queue should be "billing", but was "bug".',
    "",
    "Wanted (down) and given (across):",
    "             1  2  3",
    "  1 account  .  .  4",
    "  2 billing  .  .  4",
    "  3 bug      .  .  4",
    "",
  ]);
});

test("--metric judge asks the judge's model", async () => {
  const { json } = await workspace({
    files,
    answer: (body) => (body.model === "judge" ? '{"explanation":"Near.","score":0.5}' : answer(body)),
  });
  const judged = ["--metric", "judge", "--judge-model", "openai:judge"];
  expect(await json(["eval", "tickets.csv", "--program", "p.json", ...judged])).toMatchObject({
    score: 0.5,
    failed: 0,
  });
});
