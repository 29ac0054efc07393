import { readFileSync } from "node:fs";
import { hashOf } from "@kit/core/internal/hash";
import { expect, test } from "vitest";
import { OPTIMIZE, routeByTopic, savedProgram, ticketsCsv, workspace } from "./tickets.js";

const MODEL = ["--model", "openai:gpt-4.1-mini"];
const ROLES = "{{#system}}You route tickets.{{/system}}{{#user}}Ticket: {{text}}{{/user}}";
const EVAL = ["eval", "one.csv", "--target", "queue", ...MODEL];
const ONE = "id,text,queue\n1,crash now,bug\n2,crash again,bug\n3,refund it,billing\n4,refund me,billing";
const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const sent = (server) => server.requests.map(({ body }) => body.messages);

const chat = [
  { role: "system", content: "  You route tickets.\n" },
  { role: "user", content: 'Answer like {"a":{"b":1}} \\' },
  { role: "assistant", content: "billing" },
  { role: "user", content: "Ticket: {{text}}\n\n" },
];

test.each([
  [
    ROLES,
    [
      { role: "system", content: "You route tickets." },
      { role: "user", content: "Ticket: crash now" },
    ],
  ],
  ["chat.json", chat.with(3, { role: "user", content: "Ticket: crash now\n\n" })],
  [
    '[{"role":"system","content":"Route."}]',
    [
      { role: "system", content: "Route." },
      { role: "user", content: "id: 1\ntext: crash now" },
    ],
  ],
])("the prompt %s is sent as those very messages, and a bare label is read", async (prompt, messages) => {
  const files = { "one.csv": ONE, "chat.json": JSON.stringify(chat) };
  const { json, server } = await workspace({ files, answer: (request) => JSON.parse(routeByTopic(request)).queue });
  const { score } = await json([...EVAL, "--input", "id,text", "--prompt", prompt]);
  expect(sent(server)).toContainEqual(messages);
  expect(score).toBe(1);
});

test.each([
  ["p.json", "Give its file as --program"],
  ["missing.json", "missing.json"],
  ['[{"role":"system","content":"Route."},]', "not valid JSON"],
  ['[{"role":"tool","content":"x"}]', "needs a role"],
  [`Hello. ${ROLES}`, '"Hello." stands outside the roles'],
])("the prompt %s is refused before any call", async (prompt, message) => {
  const { kit, server } = await workspace({ files: { "one.csv": ONE, "p.json": savedProgram() } });
  const { status, stderr } = await kit([...EVAL, "--prompt", prompt]);
  expect([status, server.requests.length]).toEqual([2, 0]);
  expect(stderr).toContain(message);
});

test("a version 1 program whose instructions have roles still sends them as one message", async () => {
  const files = { "one.csv": ONE, "p.json": savedProgram({ instructions: ROLES }) };
  const { json, server } = await workspace({ files, answer: routeByTopic });
  await json(["eval", "one.csv", "--program", "p.json"]);
  expect(sent(server).map((messages) => messages.at(-1).content)).toContain("You route tickets.Ticket: crash now");
});

const RULE = "Go by the first word.";

test.each([
  ["with no roles", RULE],
  ["as one flat text", `${RULE}\n\nTicket: {{text}}`],
  ["beside the roles", `${ROLES}\n${RULE}`],
  ["as an edit", undefined],
])("a rule that is proposed %s lands in the system message", async (_how, guide) => {
  function answer(request) {
    const [{ content }] = request.messages;
    if (content.startsWith("You write")) return guide ? `<proposed_variable>${guide}</proposed_variable>` : "No.";
    if (content.startsWith("You mend")) return `<proposed_variable><add>${RULE}</add></proposed_variable>`;
    return content.includes(RULE) ? routeByTopic(request) : '{"queue":"bug"}';
  }
  const { json } = await workspace({ answer });
  const { test: scores } = await json([...OPTIMIZE, "--prompt", ROLES, "--no-demos"]);
  const { messages } = await json(["export", "run/program.json"]);
  expect(scores.after).toBe(1);
  expect(messages).toEqual([
    { role: "system", content: expect.stringContaining(RULE) },
    { role: "user", content: "Ticket: {{text}}" },
  ]);
});

test("demos are framed like the user's own turn, and next month's run tests only on new rows", async () => {
  const { json, kit } = await workspace({ files: { "more.csv": ticketsCsv(240) } });
  await json([...OPTIMIZE, "--prompt", ROLES]);
  const { messages } = await json(["export", "run/program.json", "--input", '{"text":"crash now"}']);
  expect(messages[0].content).toMatch(/^You route tickets\.\n\n.*JSON/s);
  expect(messages.slice(-3).map(({ content }) => content)).toEqual([
    expect.stringMatching(/^Ticket: crash t\d+$/),
    '{"queue":"bug"}',
    "Ticket: crash now",
  ]);

  const next = ["optimize", "more.csv", "--program", "run/program.json", "--out"];
  expect((await json([...next, "next"])).test.before).toBe(1);
  const { trainedOn, validatedOn } = read("run/program.json").training;
  const { testRows } = read("next/result.json");
  expect(testRows.length).toBeGreaterThan(20);
  const seen = [...trainedOn, ...validatedOn];
  expect(seen).toContain(hashOf({ text: messages.at(-3).content.replace("Ticket: ", "") }));
  expect(testRows.filter(({ input }) => seen.includes(hashOf(input)))).toEqual([]);
  expect((await kit([...next, "run"])).stderr).toContain("would overwrite");
  expect((await kit([...next, "other", "--prompt", "Hi"])).stderr).toContain("Drop --prompt");
});

test("a label that the saved program lacks is named before any call", async () => {
  const files = { "p.json": savedProgram(), "more.csv": `${ticketsCsv(90)}\nlate a,shipping\nlate b,shipping` };
  const { kit } = await workspace({ files });
  const { stderr } = await kit(["optimize", "more.csv", "--program", "p.json", "--dry-run"]);
  expect(stderr).toContain("shipping");
});
