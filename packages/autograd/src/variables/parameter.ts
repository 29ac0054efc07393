import { currentScope } from "../programs/scope.js";
import { Variable } from "./variable.js";

export interface ParameterOptions {
  /** What the value is for, in words that a critic and an optimiser can use. */
  role?: string;
  /** Decides which optimiser trains it. Default: `prompt`. */
  kind?: "prompt" | "demos";
  /** Default true. A frozen parameter is saved and loaded, and gets no feedback. */
  trainable?: boolean;
  /** Says what is wrong with a new value, if anything. Such a value is never applied. */
  check?: (value: unknown) => string | undefined;
}

/** A value that training may replace. The object never changes: a candidate puts another in its place for one call. */
export class Parameter<T = unknown> extends Variable<T> {
  readonly kind: "prompt" | "demos";
  readonly trainable: boolean;
  readonly check: (value: unknown) => string | undefined;

  constructor(value: T, { role = "parameter", kind = "prompt", trainable = true, check }: ParameterOptions) {
    super(value, role);
    this.kind = kind;
    this.trainable = trainable;
    this.check = check ?? ((other) => (typeof other === typeof value ? undefined : `it is not a ${typeof value}`));
  }

  override get current(): Parameter<T> {
    return (currentScope().parameters?.get(this) as Parameter<T> | undefined) ?? this;
  }

  override get traced(): boolean {
    return this.trainable;
  }
}

/** A trainable value. */
export function parameter<T>(value: T, options: ParameterOptions = {}): Parameter<T> {
  return new Parameter(value, options);
}
