import { AsyncLocalStorage } from "node:async_hooks";
import { ModelError, withRetry, withTracing } from "@kit/models";
import { context, ROOT_CONTEXT, SpanStatusCode, trace } from "@opentelemetry/api";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { beforeEach, expect, test } from "vitest";
import { calling, collect, doubler, nativeModel } from "../../test/script.js";
import { agent } from "../index.js";

const exporter = new InMemorySpanExporter();
const storage = new AsyncLocalStorage();
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
context.setGlobalContextManager({
  active: () => storage.getStore() ?? ROOT_CONTEXT,
  with: (active, work) => storage.run(active, work),
});
beforeEach(() => exporter.reset());

const operationOf = (span) => span?.attributes["gen_ai.operation.name"];
const spanOf = (operation) => exporter.getFinishedSpans().find((span) => operationOf(span) === operation);

test.each([
  ["run", (helper) => helper.run("A secret.")],
  ["stream", (helper) => collect(helper.stream("A secret."))],
])("a %s is a span, with its tools and its model's calls inside, and no content", async (_name, start) => {
  const model = withRetry(withTracing(nativeModel([calling(["ask_model", { question: "A secret?" }, "a"]), "Done."])));
  await start(agent({ name: "support", model, fallbackModel: withTracing(nativeModel(["A secret!"])) }));
  const spans = exporter.getFinishedSpans();
  const parentOf = (span) => spans.find((other) => other.spanContext().spanId === span.parentSpanContext?.spanId);

  expect(spans.map((span) => [operationOf(span), operationOf(parentOf(span))])).toEqual([
    ["chat", "invoke_agent"],
    ["chat", "execute_tool"],
    ["execute_tool", "invoke_agent"],
    ["chat", "invoke_agent"],
    ["invoke_agent", undefined],
  ]);
  expect([spanOf("invoke_agent"), spanOf("execute_tool")]).toMatchObject([
    { name: "invoke_agent support", attributes: { "gen_ai.agent.name": "support", "kit.stop_reason": "answer" } },
    { name: "execute_tool ask_model", attributes: { "gen_ai.tool.name": "ask_model", "gen_ai.tool.call.id": "a" } },
  ]);
  expect(JSON.stringify(spans.map(({ attributes }) => attributes))).not.toContain("secret");
});

test("arguments and results are recorded on request", async () => {
  const model = withTracing(nativeModel([calling(["double", { n: 1 }]), "2"]), { captureContent: true });
  await agent({ model, tools: [doubler()] }).run("Go.");
  expect(spanOf("execute_tool").attributes).toMatchObject({
    "gen_ai.tool.call.arguments": '{"n":1}',
    "gen_ai.tool.call.result": "2",
  });
});

test("a tool's failure and a run's outage mark their spans", async () => {
  const model = withTracing(nativeModel([calling(["double", { n: 1 }]), new ModelError("server_error", "Down.")]));
  const tools = [doubler({ run: () => Promise.reject(new Error("A secret.")) })];
  await expect(agent({ model, tools }).run("Go.")).rejects.toThrow("Down.");
  expect(
    ["execute_tool", "invoke_agent"].map(spanOf).map(({ status, attributes }) => [status, attributes["error.type"]]),
  ).toEqual([
    [{ code: SpanStatusCode.ERROR }, "tool_error"],
    [{ code: SpanStatusCode.ERROR }, "server_error"],
  ]);
});

test("nothing is recorded unless the model is traced", async () => {
  await agent({ model: nativeModel([calling(["double", { n: 1 }]), "2"]), tools: [doubler()] }).run("Go.");
  expect(exporter.getFinishedSpans()).toEqual([]);
});
