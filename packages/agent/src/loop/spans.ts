// An agent whose model has `withTracing` records its runs and tool calls too, under OpenTelemetry's GenAI names.
import { type OpenSpan, providerNameOf, startSpan } from "@kit/models/internal";
import type { CheckedCall } from "../tools/check-call.js";
import type { ToolRun } from "../tools/run-tool.js";
import type { AgentOptions } from "./agent-options.js";
import type { Ending } from "./run.js";

const TRACER = { tracer: "@kit/agent", kind: "INTERNAL" } as const;

async function during<T>(span: OpenSpan, work: () => Promise<T>, record: (result: T) => void): Promise<T> {
  try {
    const result = await span.within(work);
    record(result);
    return result;
  } catch (error) {
    throw span.fail(error);
  } finally {
    span.end();
  }
}

/** The span has no token counts, since those of the model's calls inside it would then be counted twice. */
export async function inRunSpan({ model, name, output }: AgentOptions, work: () => Promise<Ending>): Promise<Ending> {
  if (!model.tracing) return work();
  const attributes = {
    "gen_ai.operation.name": "invoke_agent",
    "gen_ai.agent.name": name,
    "gen_ai.provider.name": providerNameOf(model),
    "gen_ai.request.model": model.id,
    "gen_ai.output.type": output && "json",
  };
  const span = await startSpan(name ? `invoke_agent ${name}` : "invoke_agent", {
    ...TRACER,
    ...model.tracing,
    attributes,
  });
  return during(span, work, ({ stopReason }) => span.set({ "kit.stop_reason": stopReason }));
}

/** A call that was refused or denied has no span, since no tool ran. */
export async function inToolSpan(
  { model }: AgentOptions,
  checked: CheckedCall,
  work: () => Promise<ToolRun>,
): Promise<ToolRun> {
  if (!model.tracing || "problem" in checked) return work();
  const { captureContent } = model.tracing;
  const { call, tool } = checked;
  const attributes = {
    "gen_ai.operation.name": "execute_tool",
    "gen_ai.tool.name": tool.name,
    "gen_ai.tool.type": "function",
    "gen_ai.tool.call.id": call.id,
    "gen_ai.tool.description": captureContent ? tool.parameters.description.value : undefined,
    "gen_ai.tool.call.arguments": captureContent ? call.arguments : undefined,
  };
  const span = await startSpan(`execute_tool ${tool.name}`, { ...TRACER, captureContent, attributes });
  return during(span, work, ({ outcome }) => {
    if (outcome.isError) span.fail(outcome.observation, "tool_error");
    else if (captureContent) span.set({ "gen_ai.tool.call.result": outcome.observation });
  });
}
