import { inspect } from "node:util";
import { chatCompletion, closedPort, startProxy, startServer } from "@kit/test-support";
import { Agent, getGlobalDispatcher, ProxyAgent, setGlobalDispatcher } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { google } from "../google/index.js";
import { throughProxy } from "../http/index.js";
import { openai } from "../openai/index.js";
import { openaiCompatible } from "../openai-compatible/index.js";
import { readAll } from "../testing/conformance/model-checks.js";
import { findProxy } from "./find-proxy.js";

const CLIENTS = { openai, openaiCompatible, google };
const GEMINI = { candidates: [{ content: { parts: [{ text: "Hello" }] }, finishReason: "STOP" }] };
const named = (url) => url.replace("127.0.0.1", "model.test");
const withLogin = (url, login) => url.replace("//", `//${login}@`);
const ask = (create, baseUrl) => create("m", { baseUrl, apiKey: "sk-0123456789", maxAttempts: 1 }).generate("Hi");
const startModel = () =>
  startServer(({ url }) => (url.includes("v1beta") ? { json: GEMINI } : chatCompletion("Hello")));

test.each(Object.keys(CLIENTS))("%s sends its key and its request through a proxy with a login", async (name) => {
  const [server, proxy] = [await startModel(), await startProxy({ login: "ana:p@ss/word" })];
  vi.stubEnv("http_proxy", withLogin(proxy.url, "ana:p%40ss%2Fword"));
  expect((await ask(CLIENTS[name], named(server.url))).text).toBe("Hello");
  expect(proxy.seen).toEqual([expect.stringContaining(`POST ${named(server.url)}/`)]);
  expect(JSON.stringify(server.requests[0].headers)).toContain("sk-0123456789");
});

test("a stream goes through the proxy", async () => {
  const chunk = { choices: [{ index: 0, delta: { content: "Hello" }, finish_reason: "stop" }] };
  const server = await startServer((_request, response) => {
    response.writeHead(200, { "content-type": "text/event-stream" });
    response.end(`data: ${JSON.stringify(chunk)}\n\ndata: [DONE]\n\n`);
  });
  const proxy = await startProxy();
  vi.stubEnv("HTTP_PROXY", proxy.url.replace("http://", ""));
  for (const create of [openai, openaiCompatible])
    expect((await readAll(create("m", { baseUrl: named(server.url), apiKey: "x" }).stream("Hi"))).text).toBe("Hello");
  expect(proxy.seen).toHaveLength(2);
});

test.each(Object.keys(CLIENTS))("%s says what is wrong with the proxy, and never its password", async (name) => {
  const proxy = await startProxy({ login: "ana:right-password" });
  const nobody = await closedPort();
  async function failure(address, baseUrl) {
    vi.stubEnv("HTTP_PROXY", address);
    vi.stubEnv("HTTPS_PROXY", address);
    const error = await ask(CLIENTS[name], baseUrl).catch((thrown) => thrown);
    expect(inspect(error, { depth: 9 })).not.toMatch(/-password|YW5h/);
    return `${error.code}: ${error.message}`;
  }

  for (const target of [named(nobody), named(nobody).replace("http", "https")]) {
    expect(await failure(withLogin(proxy.url, "ana:wrong-password"), target)).toMatch(/^unauthorized.*_PROXY.*407/);
    expect(await failure(withLogin(nobody, "ana:right-password"), target)).toMatch(
      /^unreachable.*_PROXY.*ECONNREFUSED/,
    );
    expect(await failure(withLogin(proxy.url, "ana:right-password"), target)).toContain("502");
    expect(await failure(withLogin(proxy.url, "ana:1/a-password"), target)).toMatch(/^invalid_option.*_PROXY is not/);
  }
});

test("this machine and the hosts of NO_PROXY are reached directly", async () => {
  const [server, proxy] = [await startModel(), await startProxy()];
  vi.stubEnv("HTTP_PROXY", proxy.url);
  await ask(openai, server.url);
  vi.stubEnv("no_proxy", ".test");
  await ask(openai, named(server.url));
  expect([server.requests.length, proxy.seen]).toEqual([2, []]);
});

test("fetch takes the proxy inside throughProxy, and nowhere else", async () => {
  const [server, proxy] = [await startModel(), await startProxy()];
  vi.stubEnv("HTTP_PROXY", proxy.url);
  const get = async (path) => (await fetch(`${named(server.url)}/${path}`)).text();
  await Promise.all([throughProxy(() => get("inside")), get("beside")]);
  await get("after");
  expect([server.requests.length, proxy.seen]).toEqual([3, [`GET ${named(server.url)}/inside`]]);
});

test("an application's own proxy agent goes before the variables, and a plain agent doesn't", async () => {
  const [server, proxy, own] = [await startModel(), await startProxy(), await startProxy()];
  vi.stubEnv("HTTP_PROXY", proxy.url);
  const before = getGlobalDispatcher();
  onTestFinished(() => setGlobalDispatcher(before));
  for (const dispatcher of [new ProxyAgent(own.url), new Agent()]) {
    setGlobalDispatcher(dispatcher);
    await ask(openaiCompatible, named(server.url));
  }
  expect([own.seen.length, proxy.seen.length]).toEqual([1, 1]);
});

test.each([
  ["", "https://api.example.test", true],
  ["", "https://localhost:11434", false],
  ["", "https://127.8.0.1", false],
  ["", "https://[::1]:8000", false],
  ["*", "https://api.example.test", false],
  ["other.test, Example.test", "https://api.example.test", false],
  ["*.example.test", "https://api.example.test", false],
  ["ample.test", "https://example.test", true],
  ["example.test:443", "https://example.test", false],
  ["example.test:8443", "https://example.test", true],
  ["192.0.2.0/24", "https://192.0.2.7", false],
  ["192.0.2.0/30,192.0.2.0/99,2.7", "https://192.0.2.7", true],
  ["2001:db8::/32", "https://[2001:db8::1]", false],
  ["[2001:db8::1]:443", "https://[2001:db8::1]", false],
  ["", "http://api.example.test", false],
])("with HTTPS_PROXY and NO_PROXY=%j, the choice of a proxy for %s is %s", (exempt, url, proxied) => {
  vi.stubEnv("HTTPS_PROXY", "proxy.test:3128");
  for (const name of ["https_proxy", "http_proxy", "HTTP_PROXY", "no_proxy"]) vi.stubEnv(name, "");
  vi.stubEnv("NO_PROXY", exempt);
  expect(findProxy(new URL(url))?.url.origin).toBe(proxied ? "http://proxy.test:3128" : undefined);
});
