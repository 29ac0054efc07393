import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:https";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { mockProvider, runKit, scratchFolder, startProxy } from "@kit/test-support";
import { expect, onTestFinished, test } from "vitest";

const CERTIFICATE = fileURLToPath(new URL("fixtures/model.test.pem", import.meta.url));
const respond = mockProvider();

/** Runs `kit check` against a loopback server with TLS, whose name only the proxy knows. */
async function checkThroughProxy(provider, env) {
  const pem = readFileSync(CERTIFICATE);
  const headers = [];
  const server = createServer({ cert: pem, key: pem }, async (request, response) => {
    headers.push(request.headers);
    const answer = { text: '{"colour":"green"}', usage: { inputTokens: 1, outputTokens: 1 } };
    const { contentType, body } = await respond({ url: request.url, body: await text(request) }, answer);
    response.writeHead(200, { "content-type": contentType }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const host = `model.test:${server.address().port}`;
  const proxy = await startProxy({ login: "ana:s3cret" });
  const root = ["openai", "vllm"].includes(provider) ? "/v1" : "";
  const spec = `${provider}:m?baseUrl=https://${host}${root}&apiKey=sk-0123456789&maxAttempts=1`;
  const HTTPS_PROXY = proxy.url.replace("//", "//ana:s3cret@");
  const printed = await runKit(["check", spec], { cwd: scratchFolder()(), env: { HTTPS_PROXY, ...env } });
  expect(new Set(proxy.seen)).toEqual(new Set([`CONNECT ${host}`]));
  expect(JSON.stringify([printed, headers])).not.toMatch(/s3cret|proxy-authorization/);
  return { ...printed, headers };
}

test.each(["openai", "groq", "google", "anthropic", "bedrock", "cohere", "ollama", "vllm"])(
  "%s reaches its server through a tunnel",
  async (provider) => {
    const { status, stderr, headers } = await checkThroughProxy(provider, { NODE_EXTRA_CA_CERTS: CERTIFICATE });
    expect([status, stderr]).toEqual([0, ""]);
    expect(JSON.stringify(headers[0])).toContain("sk-0123456789");
  },
);

test("a certificate that is not trusted is refused, with advice", async () => {
  const refused = { status: 1, headers: [], stderr: expect.stringContaining("NODE_EXTRA_CA_CERTS") };
  expect(await checkThroughProxy("openai")).toMatchObject(refused);
});
