import { once } from "node:events";
import { readFileSync } from "node:fs";
import { backward } from "@kit/autograd";
import { sleep } from "@kit/core/internal";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { everyKindOfStep, hashingCritic } from "../../test/programs.js";
import { bareClient, connected, KEY, OTHER_KEY, openSocket, serving, statusOf } from "../../test/servers.js";

const ask = (content, more) => ({
  call_id: "1",
  model_id: "scripted:critic",
  request: { messages: [{ role: "user", content }], ...more },
});
const capped = (budget) => ({
  keys: [
    { name: "team", key: KEY, budget },
    { name: "other", key: OTHER_KEY },
  ],
});

test("it binds to loopback, and doesn't start without a sound key or on a port in use", async () => {
  const { url, port } = await serving(hashingCritic());
  expect(url).toMatch(/^ws:\/\/127\.0\.0\.1:/);
  const failure = (options) => serving(hashingCritic(), options).catch(({ message }) => message);
  expect(await failure({ keys: [] })).toContain("always needs a key");
  expect(await failure({ keys: [{ name: "a", key: "short" }] })).toContain("at least 16 characters");
  expect(await failure({ keys: [{ name: "a", key: KEY, [OTHER_KEY]: 1 }] })).not.toContain(OTHER_KEY);
  expect(await failure({ keys: ["a", "b"].map((name) => ({ name, key: KEY })) })).toContain("the same key");
  expect(await failure({ port })).toContain("Choose another address or port");
});

test("the handshake needs the key in its header, a known origin and the protocol's version; no key is logged", async () => {
  const server = await serving(hashingCritic(), { origins: ["https://kit.example.com/"] });
  const statuses = await Promise.all(
    [
      openSocket(server),
      openSocket(server, { origin: "https://kit.example.com" }),
      openSocket(server, { authorization: `Bearer ${KEY}x` }),
      openSocket({ url: `${server.url}/?key=${KEY}` }, { authorization: "" }),
      openSocket(server, { origin: "https://elsewhere.example.com" }),
      openSocket(server, { origin: "null" }),
      openSocket(server, {}, "kit.v2"),
    ].map(statusOf),
  );
  expect(statuses).toEqual([101, 101, 401, 401, 403, 403, 426]);
  expect(server.lines.filter((line) => line.startsWith("Refused"))).toHaveLength(5);
  expect(server.lines.join()).not.toContain(KEY);
});

test("clients can use only the server's models, and can't give it a template or an address to fetch", async () => {
  const settings = { providerOptions: { scripted: { tier: "flex" } } };
  const model = scriptedModel(() => "Hi.", { id: "critic", settings });
  const server = await serving(model);
  const client = await bareClient(server);
  const failure = async (method, params) => (await client.call(method, params)).error.message;
  const step = (own) => ({
    prompts: [{ variable_id: "p", path: "p", data: "", role: "", gradients: [{ text: "Bad." }], settings: own }],
  });
  const providerOptions = { scripted: { model: "dear" } };

  expect(await failure("generate", { ...ask("Hi"), model_id: "scripted:dear" })).toContain("has no model");
  expect(await failure("generate", ask("Hi", { model: "dear" }))).toContain("Unrecognized key");
  expect(await failure("generate", ask("Hi", { providerOptions }))).toContain("can't set providerOptions");
  expect(await failure("generate", ask([{ type: "image", url: server.url }]))).toContain("can't be used");
  expect(await failure("step", step({ model: { model_id: "scripted:dear" } }))).toContain("has no model");
  expect(await failure("step", step({ settings: { providerOptions } }))).toContain("can't set providerOptions");
  expect(await failure("step", step({ template: "{{value}}" }))).toContain("Unrecognized key");
  expect(model.requests).toEqual([]);

  await (await connected(server)).model().generate("Hi");
  expect(model.requests).toMatchObject([settings]);
});

test("a message that is too large ends its connection", async () => {
  const { socket } = await bareClient(await serving(hashingCritic(), { maxMessageBytes: 2000 }));
  socket.send("x".repeat(2001));
  expect((await once(socket, "close"))[0]).toBe(1009);
});

test("a client that asks and doesn't read is dropped before its answers pile up", async () => {
  const model = scriptedModel(() => "x".repeat(1e6), { id: "critic" });
  const { socket, call } = await bareClient(await serving(model, { maxMessageBytes: 2000 }));
  socket.on("error", () => {}).pause();
  for (let count = 0; count < 200 && socket.readyState === socket.OPEN; count++) {
    call("generate", ask("Hi"));
    await sleep(5);
  }
  expect(socket.readyState).not.toBe(socket.OPEN);
});

test("a client that is too fast is held back, loses nothing, and holds up no other", async () => {
  const server = await serving(hashingCritic(), { messagesPerSecond: 20 });
  const [hasty, calm] = [await bareClient(server), await bareClient(server)];
  const started = performance.now();
  await Promise.all(Array.from({ length: 40 }, () => hasty.call("open_session")));
  const answers = [hasty, calm].map((client) => client.call("open_session").then(() => client));

  expect((await Promise.race(answers)) === calm).toBe(true);
  await Promise.all(answers);
  expect(performance.now() - started).toBeGreaterThan(950);
  expect(hasty.heard.filter(({ result }) => result)).toHaveLength(41);
});

test("a session's open requests and a key's sessions are limited", async () => {
  const server = await serving(
    hashingCritic(({ signal }) => sleep(60_000, signal)),
    { maxSessions: 1 },
  );
  const client = await bareClient(server);
  const calls = Array.from({ length: 257 }, (_, n) => client.call("generate", { ...ask("Hi"), call_id: `${n}` }));
  expect(await Promise.race(calls)).toMatchObject({ id: 257, error: { data: { code: "too_many_requests" } } });

  expect(await statusOf(openSocket(server))).toBe(429);
  expect(await statusOf(openSocket(server, { authorization: `Bearer ${OTHER_KEY}` }))).toBe(101);
  client.socket.terminate();
  await vi.waitUntil(async () => (await statusOf(openSocket(server))) === 101);
});

test("a session's replies go to no other session, and only its own key can take it up again", async () => {
  const critic = hashingCritic();
  const server = await serving(critic);
  const visit = async (content, headers) => {
    const client = await bareClient(server, { headers });
    const [session, reply] = [await client.call("open_session"), await client.call("generate", ask(content))];
    return [session.result.session_id, reply.result.text];
  };
  const [id, text] = await visit("Mine");
  for (const headers of [{}, { "kit-session": id, authorization: `Bearer ${OTHER_KEY}` }]) {
    expect((await visit("Yours", headers)).filter((seen) => [id, text].includes(seen))).toEqual([]);
  }
  expect([await visit("Mine", { "kit-session": id }), critic.requests.length]).toEqual([[id, text], 3]);
});

test("the session of a client that drops or falls silent is freed, with its calls", async () => {
  const critic = hashingCritic(({ signal }) => sleep(60_000, signal));
  const server = await serving(critic, { timeoutMs: 200 });
  const [dropping, silent] = [await bareClient(server), await bareClient(server)];
  for (const client of [dropping, silent]) client.call("generate", ask("Hi"));
  await vi.waitUntil(() => critic.requests.length === 2, { interval: 2 });
  dropping.socket.terminate();
  silent.socket.pause();
  await vi.waitUntil(() => server.sessions === 0, 10_000);
  expect(critic.requests.map(({ signal }) => signal.aborted)).toEqual([true, true]);
});

test("a key's cap holds over its sessions and a restart, and leaves other keys alone", async () => {
  const saved = readFileSync(new URL("spending/fixtures/spending-v1.json", import.meta.url), "utf8");
  const [critic, spendingFile] = [hashingCritic(() => sleep(5)), scratchFolder({ "s.json": saved })("s.json")];
  const tryThree = async (server, apiKey = KEY) => {
    const remotes = await Promise.all([1, 2, 3].map(() => connected(server, { apiKey })));
    const results = await Promise.allSettled(remotes.map((remote) => remote.model().generate("Hi")));
    return results.map(({ reason }) => reason?.code ?? "ok").sort();
  };
  const start = () => serving(critic, { ...capped({ calls: 4 }), spendingFile });

  expect(await tryThree(await start())).toEqual(["ok", "ok", "spending_cap"]);
  const restarted = await start();
  expect(await tryThree(restarted)).toEqual(Array(3).fill("spending_cap"));
  expect(await tryThree(restarted, OTHER_KEY)).toEqual(Array(3).fill("ok"));
  expect(JSON.parse(readFileSync(spendingFile, "utf8")).spent).toEqual({ team: { calls: 4, usd: 0.2522 } });
});

test("a cap on money isn't passed by calls at once, nor by cancelling them", async () => {
  const critic = hashingCritic(({ signal }) => sleep(2, signal));
  const model = (await connected(await serving(critic, capped({ usd: 0.01 })))).model();
  await Promise.allSettled(Array.from({ length: 50 }, () => model.generate("Hi")));
  // Each reply costs $0.0011, and what is left after eight could not pay for the longest that a ninth might be.
  expect(critic.requests).toHaveLength(8);

  let controller: AbortController;
  const cancelled = hashingCritic(({ signal }) => controller.abort() ?? sleep(60_000, signal));
  const other = (await connected(await serving(cancelled, capped({ usd: 0.01 })))).model();
  const failures = [];
  for (let count = 0; count < 4; count++) {
    controller = new AbortController();
    failures.push(await other.generate("Hi", { signal: controller.signal }).catch(({ name }) => name));
  }
  // The first call was allowed all that the cap could pay for, and may have cost that much.
  expect(failures).toEqual(["AbortError", "KitError", "KitError", "KitError"]);
});

test("a cap that couldn't be kept stops the server from starting", async () => {
  await expect(serving(scriptedModel([]), capped({ usd: 1 }))).rejects.toMatchObject({ code: "unknown_price" });
  const spendingFile = scratchFolder({ "s.json": "{" })("s.json");
  await expect(serving(hashingCritic(), { ...capped({ calls: 1 }), spendingFile })).rejects.toMatchObject({
    code: "spending_unreadable",
  });
});

test("200 clients at once each get exactly their own gradients, and leave no session behind", async () => {
  const critic = hashingCritic();
  const server = await serving(critic);
  const remotes = await Promise.all(Array.from({ length: 200 }, () => connected(server)));
  expect([server.sessions, new Set(remotes.map(({ sessionId }) => sessionId)).size]).toEqual([200, 200]);

  await Promise.all(
    remotes.map(async (remote, n) => {
      const { explanation, all } = await everyKindOfStep(`client${n}`);
      const local = all(await backward(explanation, { model: hashingCritic() }));
      expect(all(await backward(explanation, { remote }))).toEqual(local);
    }),
  );
  expect(critic.requests).toHaveLength(200 * 8);
  await Promise.all(remotes.map((remote) => remote.close()));
  await vi.waitUntil(() => server.sessions === 0);
});
