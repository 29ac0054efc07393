import { env } from "@huggingface/transformers";
import { scratchFolder, startProxy, startServer } from "@kit/test-support";
import { expect, test, vi } from "vitest";
import { transformers } from "../index.js";

test("a model is looked for through the proxy", async () => {
  const [hub, proxy] = [await startServer(() => ({ status: 404, json: {} })), await startProxy()];
  vi.stubEnv("HTTP_PROXY", proxy.url);
  env.remoteHost = hub.url.replace("127.0.0.1", "hub.test");
  const model = transformers("owner/small", { modelsDir: scratchFolder()() });
  await expect(model.prepare()).rejects.toMatchObject({ code: "model_unavailable" });
  expect(proxy.seen[0]).toContain("/owner/small/");
  expect(proxy.seen).toHaveLength(hub.requests.length);
});
