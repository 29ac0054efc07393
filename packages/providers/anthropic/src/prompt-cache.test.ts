import { usageTally, withUsage } from "@kit/models";
import { cachingServer, LONG_GUIDE } from "@kit/test-support";
import { expect, test } from "vitest";
import { anthropic } from "./anthropic.js";

const user = (content) => ({ role: "user", content });
const system = { role: "system", content: LONG_GUIDE };
const demo = (n) => [
  user(`Example ticket ${n}, which is about this and that.`),
  { role: "assistant", content: `${n}` },
];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const afterGuide = (n) => [system, user(`Ticket ${n}`)];

async function setUp(options, serverOptions) {
  const server = await cachingServer(serverOptions);
  const model = anthropic("claude-sonnet-4-5", { ...server.options, ...options });
  const together = (count, prompt = afterGuide) => Promise.all(times(count, (n) => model.generate(prompt(n))));
  async function inTurn(count, prompt = afterGuide) {
    for (let n = 0; n < count; n++) await model.generate(prompt(n));
  }
  return { server, model, together, inTurn };
}

const LAYOUTS = {
  "a guide": afterGuide,
  "hundreds of fixed demos": (n) => [...times(300, demo).flat(), user(`Ticket ${n}`)],
  "a guide and nearest demos": (n) => [system, ...demo(n % 3), ...demo(n), user(`Ticket ${n}`)],
  "a guide that frames the input": (n) => [user(`${LONG_GUIDE}\n\nTicket: ${n}\nAnswer briefly.`)],
  "a guide on one line": (n) => [user(`${LONG_GUIDE.replaceAll("\n", " ")} Ticket: ${n}`)],
  "a system message whose end varies": (n) => [{ role: "system", content: `${LONG_GUIDE}\nUser ${n}.` }, user("Hi")],
};

test.each(Object.entries(LAYOUTS))("%s is written once, and saves three quarters", async (_name, prompt) => {
  const { server, together } = await setUp();
  await together(20, prompt);
  expect(server.history()).toBe(`w${"r".repeat(19)}`);
  expect(server.bill.usd).toBeLessThan(server.bill.uncachedUsd / 4);
  const texts = times(20, (n) => prompt(n).reduce((all, { content }) => all + content, ""));
  expect(server.bill.calls.map((call) => call.prompt).sort()).toEqual(texts.sort());
});

test("a tally counts the cached tokens, and agrees with the bill at the table's prices", async () => {
  const { server, model } = await setUp({ price: undefined });
  const tally = usageTally();
  await Promise.all(times(4, (n) => withUsage(model, tally).generate(afterGuide(n))));
  const { written } = server.bill.calls[0];
  expect(tally.total).toMatchObject({ cacheWriteTokens: written, cacheReadTokens: 3 * written });
  expect(tally.total.usd).toBeCloseTo(server.bill.usd, 9);
});

test.each([
  ["auto", "-wrr"],
  ["always", "wrrr"],
  ["off", "----"],
])("with promptCache %s, calls in turn go %s", async (promptCache, history) => {
  for (const layout of [afterGuide, LAYOUTS["a guide that frames the input"]]) {
    const { server, inTurn } = await setUp({ promptCache });
    await inTurn(4, (n) => layout(n));
    expect(server.history()).toBe(history);
  }
});

test("long prompts that share nothing pay for no write, even when one is sent again after a failure", async () => {
  const failures = [{ status: 400, json: { error: { message: "max_tokens: 32000 > 8192, the maximum" } } }];
  const { server, inTurn } = await setUp({}, { answer: () => failures.shift() ?? "Done." });
  await inTurn(3, (n) => [user(`Document ${n}\n${LONG_GUIDE}`)]);
  expect([server.history(), server.requests.length]).toEqual(["---", 4]);
});

test("writes stop when prompts keep being used exactly twice", async () => {
  const { server, inTurn } = await setUp();
  await inTurn(22, (n) => [user(`Document ${n >> 1}\n${LONG_GUIDE}`)]);
  expect(server.history()).toBe(`${"-w".repeat(8)}------`);
});

test("other demos after the same guide read the guide", async () => {
  const { server, together } = await setUp();
  await together(3);
  await together(3, (n) => [system, ...times(200, demo).flat(), user(`Ticket ${n}`)]);
  expect(server.history()).toBe("wrrbrr");
});

test("a conversation reads all that its last turn sent, and writes what is new", async () => {
  const answer = ({ messages }) => ({ tool: { id: `t${messages.length}`, name: "look", input: {} } });
  const { server, model } = await setUp({}, { answer });
  const tools = [{ name: "look", description: "Looks.", parameters: { type: "object" } }];
  const messages = afterGuide(1);
  for (let turn = 0; turn < 7; turn++) {
    const { parts, toolCalls } = await model.generate([...messages], { tools });
    const result = { type: "tool-result", callId: toolCalls[0].id, name: "look", text: "Seen. ".repeat(50) };
    messages.push({ role: "assistant", content: parts }, { role: "tool", content: [result] });
  }
  expect(server.history()).toBe("-wbbbbb");
  const [before, last] = server.bill.calls.slice(-2);
  expect(last).toMatchObject({ plain: 0, read: before.read + before.written });
});

test("a start that keeps growing inside one text stays within four marks, and is still read", async () => {
  const { server, together } = await setUp();
  for (let count = 1; count <= 5; count++) await together(2, (n) => [user(`${`${LONG_GUIDE}\n`.repeat(count)}${n}`)]);
  expect(server.history()).toBe("wrbrrrrrrr");
});

test("a mark of the user's own is left alone, and a wrong option is an error", async () => {
  const { server, together } = await setUp({
    providerOptions: { anthropic: { cache_control: { type: "ephemeral" } } },
  });
  await together(2);
  expect(JSON.stringify(server.requests[1].body).match(/cache_control/g)).toHaveLength(1);
  await expect(setUp({ promptCache: true })).rejects.toMatchObject({ code: "invalid_option" });
});
