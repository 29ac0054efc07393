import { add, backward, operation, parameter } from "@kit/autograd";
import { sleep } from "@kit/core/internal";
import { scriptedModel } from "@kit/models/testing";
import { closedPort } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { hashingCritic } from "../../test/programs.js";
import { connected, KEY, mockServer, serving } from "../../test/servers.js";
import { connectRemote } from "../index.js";

const x = parameter("x");
const pass = (remote) => backward(add(x, x), { feedback: "Bad.", remote });

test("it connects with the key in KIT_API_KEY, and gets a session and the models", async () => {
  const server = await serving(hashingCritic());
  await expect(connectRemote(server.url, { apiKey: "" })).rejects.toMatchObject({ code: "missing_key" });
  vi.stubEnv("KIT_API_KEY", KEY);
  const remote = await connected({ url: server.url.replace("ws", "http") }, { apiKey: undefined });
  expect([remote.sessionId, remote.models]).toEqual([expect.stringMatching(/^[\da-f-]{36}$/), ["scripted:critic"]]);
});

test("it tries again with growing waits, until the server is there or the retries are used", async () => {
  const [url, waits] = [await closedPort(), []];
  await expect(
    connected({ url }, { maxAttempts: 4, onEvent: ({ delayMs }) => waits.push(delayMs) }),
  ).rejects.toMatchObject({
    code: "remote_unreachable",
    message: expect.stringContaining("Check that kit serve runs there"),
  });
  expect(waits).toEqual([10, 20, 40]);

  const onEvent = vi.fn().mockImplementationOnce(() => serving(hashingCritic(), { port: Number(new URL(url).port) }));
  expect((await connected({ url }, { onEvent })).models).toHaveLength(1);
});

test("a wrong key is not tried again, and an abort ends the waiting", async () => {
  const server = await serving(hashingCritic());
  await expect(connected(server, { apiKey: "wrong" })).rejects.toMatchObject({ code: "remote_unauthorized" });
  expect(server.lines).toHaveLength(1);

  const controller = new AbortController();
  const options = { retryDelayMs: 60_000, signal: controller.signal, onEvent: () => controller.abort("enough") };
  await expect(connected({ url: await closedPort() }, options)).rejects.toBe("enough");
});

test("a URL that could hold a key is refused, and not repeated", async () => {
  const { port } = await serving(hashingCritic());
  for (const url of [`ws://127.0.0.1:${port}?key=${KEY}`, `ws://me:${KEY}@127.0.0.1:${port}`, KEY]) {
    const error = await connected({ url }).catch((thrown) => thrown);
    expect([error.code, error.message.includes(KEY)]).toEqual(["invalid_option", false]);
  }
});

test("a silent server is a time-out", async () => {
  const remote = await connected(await mockServer(() => new Promise(() => {})), { timeoutMs: 200, maxAttempts: 1 });
  await expect(pass(remote)).rejects.toMatchObject({ code: "remote_timeout" });
});

test("heartbeats carry a slow model and a slow callable past the time-outs of both sides", async () => {
  const critic = hashingCritic(() => sleep(1500));
  const remote = await connected(await serving(critic, { timeoutMs: 600 }), { timeoutMs: 600, maxAttempts: 1 });
  const slow = operation((text) => text, {
    description: "Keeps.",
    backward: async ({ critic }) => [(await critic().generate("Well?")).text],
  });
  expect((await backward(await slow(x), { feedback: "Bad.", remote })).of(x)).toHaveLength(1);
});

test("closing rejects what is pending and what comes later, and the server stops the call", async () => {
  const critic = hashingCritic(({ signal }) => sleep(60_000, signal));
  const server = await serving(critic);
  const remote = await connected(server);
  const output = await operation((a, b) => a + b, { description: "Joins." })(x, parameter("y"));
  const pending = Promise.allSettled([backward(output, { feedback: "Bad.", remote }), remote.model().generate("Hi")]);
  await vi.waitUntil(() => critic.requests.length === 2);
  await remote.close();

  expect((await pending).map(({ reason }) => reason.code)).toEqual(["remote_closed", "remote_closed"]);
  await expect(pass(remote)).rejects.toMatchObject({ code: "remote_closed" });
  await vi.waitUntil(() => server.sessions === 0 && critic.requests.every(({ signal }) => signal.aborted));
});

test("a request that is too large fails by itself, and the connection stays", async () => {
  const remote = await connected(await serving(hashingCritic(), { maxMessageBytes: 2000 }));
  await expect(remote.model().generate("é".repeat(1000))).rejects.toMatchObject({ code: "message_too_large" });
  expect((await pass(remote)).of(x)).toHaveLength(1);
});

/** Has a mock server act during a pass. `id` is that of `x`. */
async function duringPass(act) {
  const server = await mockServer(async ({ params }, { call }) => {
    await act(call, params.variables[0].variable_id, params);
    return { warnings: [] };
  });
  return pass(await connected(server));
}

test("gradients that the server didn't clear, or sent in part, never reach the caller", async () => {
  const append = (call, variable_id) => call("append_grad", { variable_id, gradient: { text: "Half." } });
  await expect(duringPass(append)).rejects.toThrow("without clear_backward");
  await expect(
    duringPass(async (call, id, { variables }) => {
      await call("clear_backward", { variable_ids: variables.map(({ variable_id }) => variable_id) });
      await append(call, id);
    }),
  ).rejects.toMatchObject({ code: "unknown_variable" });
});

test("only registered callables run, and only listed fields of the server's own variables change", async () => {
  const outcomes = {};
  await duringPass(async (call, id, { model }) => {
    const attempt = async (name, method, params) => {
      const { result, error } = await call(method, params);
      outcomes[name] = result?.message ?? error.data?.code ?? error.code;
    };
    const leaf = { requires_grad: true, _retain_grad: false, _grad: [], _output_nr: 0, _grad_fn: null, is_leaf: true };
    const copy = { variable_id: `${id}:next`, obj_type: "__parameter__", data: "x", role: "copy", ...leaf };
    const usage = { calls: 1, inputTokens: 1, outputTokens: 1, usd: null };
    await attempt("stranger", "run_callable", { callable_id: "constructor", args: [], kwargs: {} });
    await attempt("neighbour", "run_callable", { callable_id: `${model.callable_id}1`, args: [], kwargs: {} });
    await attempt("arguments", "run_callable", { ...model, args: [1], kwargs: {} });
    await attempt("create", "create_variable", copy);
    await attempt("create again", "create_variable", copy);
    await attempt("role", "update_variable", { variable_id: copy.variable_id, field: "role", value: "new" });
    await attempt("field", "update_variable", { variable_id: copy.variable_id, field: "__proto__", value: "new" });
    await attempt("the caller's", "update_variable", { variable_id: id, field: "data", value: "new" });
    await attempt("usage", "update_model", { model_id: "mock:m", field: "usage", value: usage });
    await attempt("endpoint", "update_model", { model_id: "mock:m", field: "endpoint", value: usage });
    await attempt("model", "update_model", { model_id: "mock:other", field: "usage", value: usage });
    await attempt("node", "create_node", { node_id: id, name: "x" });
    await attempt("edge", "create_edge", { from_node_id: id, to_node_id: "nowhere", output_nr: 0 });
    await attempt("method", "toString", {});
  }).catch(() => {});

  expect(outcomes).toEqual({
    stranger: "unknown_callable",
    neighbour: "unknown_callable",
    arguments: "invalid_params",
    create: "Ok",
    "create again": "invalid_params",
    role: "Ok",
    field: "invalid_params",
    "the caller's": "invalid_params",
    usage: "Ok",
    endpoint: "invalid_params",
    model: "unknown_model_id",
    node: "Ok",
    edge: "unknown_node",
    method: -32601,
  });
  expect(x.value).toBe("x");
});

test("a server's model keeps its cache prices, and its replies keep their warnings, bill and refusal", async () => {
  const reply = {
    text: "",
    finishReason: "filter",
    refusalCategory: "cyber",
    usage: { inputTokens: 9, outputTokens: 1, cacheReadTokens: 5, cacheWriteTokens: 2, billedUsd: 0.5 },
    warnings: [{ code: "unsupported_setting", setting: "seed", message: "It was left out." }],
  };
  const price = { input: 1, output: 2, cacheRead: 0.1, cacheWrite: 1.25 };
  const model = (await connected(await serving(scriptedModel([reply], { price })))).model();
  expect([await model.generate("Hi"), model.price]).toEqual([reply, price]);
});
