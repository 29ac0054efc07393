import { shareBetweenCopies } from "@kit/core/internal";
import type { ParseError } from "@kit/dataclass";
import type { Message, Reply, Usage } from "@kit/models";
import type { Step } from "../engine/step.js";
import type { Parameter } from "../variables/parameter.js";
import { Variable } from "../variables/variable.js";

type Call = Pick<Generation, "input" | "messages" | "reply" | "parameters" | "reasoning" | "error">;

/** The result of a model call: the value, and the call that gave it. */
export class Generation<T = unknown> extends Variable<T> {
  static {
    shareBetweenCopies(Generation, "Generation");
  }

  readonly input: Record<string, unknown>;
  /** Exactly what was sent. */
  readonly messages: readonly Message[];
  readonly reply: Reply;
  readonly usage: Usage;
  /** The parameters that the call ran with. */
  readonly parameters: readonly Parameter[];
  /** What a generator with `reasoning` thought or wrote before its answer. */
  readonly reasoning?: string;
  /** Only in a trace: why the reply could not be read. The value is then its text. */
  readonly error?: ParseError;

  /** @internal */
  constructor(value: T, role: string, call: Call, step: Step | undefined) {
    super(value, role, step);
    this.input = call.input;
    this.messages = call.messages;
    this.reply = call.reply;
    this.usage = call.reply.usage;
    this.parameters = call.parameters;
    this.reasoning = call.reasoning;
    this.error = call.error;
  }
}
