import { fileURLToPath } from "node:url";
import { runNode } from "@kit/test-support";
import { expect, test } from "vitest";
import { httpModel } from "./http/index.js";
import { conformanceChecks } from "./testing/index.js";

test("importing every entry and making clients loads no SDK, database or tracer", async () => {
  const hook = `export const resolve = (name, context, next) => {
    if (!/^(node:|file:|\\.|@kit|eventsource-parser)/.test(name) && context.parentURL.includes("/models/dist/")) throw new Error(name);
    return next(name, context);
  };`;
  const script = `(await import("node:module")).register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    const all = await Promise.all(["", "/openai", "/groq", "/google", "/openai-compatible", "/http"].map((path) => import("@kit/models" + path)));
    const { openai, groq, google, withCache, withTracing, sqliteCache } = Object.assign({}, ...all);
    const [model] = [openai, groq, google].map((create) => create("m", { apiKey: "x" }));
    withTracing(withCache(model, sqliteCache("never.db")));
    await model.prepare().catch((error) => console.log("first use loads", error.message));`;
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  expect(await runNode(["--input-type=module", "--eval", script], { cwd })).toMatchObject({
    status: 0,
    stdout: "first use loads openai\n",
  });
});

test.each([
  ["it sends the system prompt and the history", "SYSTEM_TEXT"],
  ["each setting is sent or warned of, and a call's overrides the model's", "temperature was neither"],
  ["an image is sent or refused", "deep-equal"],
  ["an answer from another kind of server is a bad response", "Missing expected rejection"],
])("a careless client fails the check that %s", async (name, complaint) => {
  const careless = {
    provider: "careless",
    capabilities: { images: true },
    supports: ["temperature"],
    buildRequest: ({ messages }) => ({ path: "/", body: { prompt: String(messages.at(-1).content) } }),
    readReply: ({ text = "" }) => ({ content: text }),
  };
  const respond = (_request, { text }) => ({ contentType: "application/json", body: JSON.stringify({ text }) });
  const checks = conformanceChecks({ create: (options) => httpModel("m", careless, options), respond });
  await expect(checks.find((check) => check.name === name).run()).rejects.toThrow(complaint);
});
