import { readFileSync } from "node:fs";
import { scratchFolder, startProxy, startServer } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { findWeights } from "./find-weights.js";

test("a download goes through the proxy", async () => {
  const hub = await startServer(({ method }, response) => {
    response.writeHead(200, { "content-length": 7 }).end(method === "HEAD" ? undefined : "weights");
  });
  const proxy = await startProxy();
  const endpoint = hub.url.replace("127.0.0.1", "hub.test");
  vi.stubEnv("HTTP_PROXY", proxy.url);
  vi.stubEnv("MODEL_ENDPOINT", endpoint);
  vi.stubEnv("HF_ENDPOINT", endpoint);
  const path = await findWeights("hf:owner/repository/small.gguf", { modelsDir: scratchFolder()() });
  expect(readFileSync(path, "utf8")).toBe("weights");
  expect(proxy.seen).toHaveLength(hub.requests.length);
});
