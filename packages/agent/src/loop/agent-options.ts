import type { Demo, Parameter, RunOptions } from "@kit/autograd";
import type { Schema } from "@kit/dataclass";
import type { Model, ModelSettings } from "@kit/models";
import type { ApprovalOptions } from "../approval/decide.js";
import type { AgentMemory } from "../memory/agent-memory.js";
import type { Tool } from "../tools/tool.js";
import type { AgentResult } from "./agent-result.js";

export interface AgentOptions<O = unknown> extends ApprovalOptions {
  model: Model;
  tools?: readonly Tool[];
  /** Trainable. They are plain text, or a template if the agent or the run has `variables`. */
  instructions?: string | Parameter<string>;
  /** Values for the placeholders of the instructions and the template. Those of a run override them. */
  variables?: Readonly<Record<string, unknown>>;
  /** Worked examples in your own words. They are shown as they are, and training leaves them alone. */
  examples?: readonly string[];
  /** The type of the final answer. Without it, the answer is text. */
  output?: Schema<O>;
  /** The most model calls in a run. The last is told to answer, and no tool runs after it. Default 10. */
  maxSteps?: number;
  /** Makes the first step call a tool. Small models otherwise tend to guess an answer at once. */
  requireTool?: boolean;
  /** Becomes the tool `ask_model`, for what no other tool covers. */
  fallbackModel?: Model;
  /**
   * Good moves to imitate, such as `{ input: { question }, output: { tool, arguments } }` or `output: { answer }`. `false`
   * keeps training from adding any.
   */
  demos?: readonly Demo[] | false;
  /** Replaces the system message. It can place `instructions`, `tools`, `format`, `examples`, `demos` and `maxSteps`. */
  template?: string;
  /** Default: `native` where the model has tools, and otherwise `prompted`. */
  toolMode?: "native" | "prompted";
  /** In characters. A longer result is cut, and says so. Default 20,000. */
  maxObservationLength?: number;
  /** Passed to tools as `context.data`. */
  data?: unknown;
  settings?: ModelSettings;
  /** Names the spans of its runs, which are recorded when its model has `withTracing`. */
  name?: string;
}

export interface AgentRunOptions extends Pick<AgentOptions, "approve" | "data" | "variables">, RunOptions {
  /** Earlier turns. A run that ends in an answer is added to it. */
  memory?: AgentMemory;
  /** Called once however the run ends, by an error or an abort too, so that you can tell which tools ran and what it cost. */
  onEnd?(progress: Pick<AgentResult, "steps" | "usage">): void;
  /** Stops the model and the running tools. */
  signal?: AbortSignal;
}
