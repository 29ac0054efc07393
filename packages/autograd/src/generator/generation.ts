import type { ParseError } from "@kit/dataclass";
import type { Message, Reply, Usage } from "@kit/models";
import type { Step } from "../engine/step.js";
import type { Parameter } from "../variables/parameter.js";
import { Variable } from "../variables/variable.js";

interface Call {
  input: Record<string, unknown>;
  messages: readonly Message[];
  reply: Reply;
  parameters: readonly Parameter[];
  error?: ParseError;
}

/** A generator's result: the value, and the call that gave it. */
export class Generation<T = unknown> extends Variable<T> {
  readonly input: Record<string, unknown>;
  /** Exactly what was sent. */
  readonly messages: readonly Message[];
  readonly reply: Reply;
  readonly usage: Usage;
  /** The parameters that the call ran with. */
  readonly parameters: readonly Parameter[];
  /** Only in a trace: why the reply could not be read. The value is then its text. */
  readonly error?: ParseError;

  constructor(value: T, call: Call, step: Step | undefined) {
    super(value, "a model's answer", step);
    this.input = call.input;
    this.messages = call.messages;
    this.reply = call.reply;
    this.usage = call.reply.usage;
    this.parameters = call.parameters;
    this.error = call.error;
  }
}
