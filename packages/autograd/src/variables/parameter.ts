import { InputError } from "@kit/core";
import { shareBetweenCopies } from "@kit/core/internal";
import { currentScope } from "../programs/scope.js";
import type { StepDeclaration } from "../steps/program-step.js";
import type { TrainingRecord } from "../storage/training-record.js";
import { Variable } from "./variable.js";

const KINDS = ["prompt", "demos", "input", "hyperparameter"] as const;

/** A parameter apart from its value. Plain JSON. */
export interface ParameterFacts {
  /** What the value is for, in words that a critic and an optimiser can use. */
  role?: string;
  /**
   * Default `prompt`. `optimize` rewrites prompts and picks demos. An `input` or a `hyperparameter` gets feedback, for an
   * optimiser of your own.
   */
  kind?: (typeof KINDS)[number];
  /** Default true. A frozen parameter is saved and loaded, and gets no feedback. */
  trainable?: boolean;
  /** Shown to the critic with the value, such as what to look out for. */
  criticNote?: string;
  /** Shown to the optimiser with the value, such as what must stay. */
  optimizerNote?: string;
}

export interface ParameterOptions extends ParameterFacts {
  /** Says what is wrong with a new value, if anything. Such a value is never applied. Default: it must keep its type. */
  check?: (value: unknown) => string | undefined;
}

const typeOf = (value: unknown) => (Array.isArray(value) ? "list" : value === null ? "null" : typeof value);

/** A value that training may replace. The object never changes: a candidate puts another in its place for one call. */
export class Parameter<T = unknown> extends Variable<T> {
  static {
    shareBetweenCopies(Parameter, "Parameter");
  }

  readonly kind: (typeof KINDS)[number];
  readonly trainable: boolean;
  readonly criticNote?: string;
  readonly optimizerNote?: string;
  readonly check: (value: unknown) => string | undefined;
  /** @internal The parameter that this one stands in for, in a candidate. Otherwise it is this one. */
  readonly original: Parameter = this;
  /** @internal Set on the demos of a generator or an agent, which no other step has. This is how `stepsOf` finds steps. */
  owner?: StepDeclaration;
  /** @internal How the value came about, if `optimize` chose it. */
  readonly training?: TrainingRecord;
  /** @internal The value goes back to a version 1 program, which asked every model for a reasoning field. */
  reasoningField?: boolean;

  /** @internal */
  constructor(value: T, { role = "parameter", kind = "prompt", trainable = true, check, ...notes }: ParameterOptions) {
    super(value, role);
    if (!KINDS.includes(kind)) {
      throw new InputError("invalid_option", `A parameter's kind is one of ${KINDS.join(", ")}, not "${kind}".`);
    }
    const type = typeOf(value);
    this.kind = kind;
    this.trainable = trainable;
    this.criticNote = notes.criticNote;
    this.optimizerNote = notes.optimizerNote;
    this.check = check ?? ((other) => (typeOf(other) === type ? undefined : `its type is not ${type}`));
  }

  /** @internal A parameter like this one, with another value. */
  standIn(value: unknown, training = this.training): Parameter {
    const { original, reasoningField } = this;
    return Object.assign(new Parameter(value, this), { original, training, reasoningField });
  }

  /** @internal */
  override get current(): Parameter<T> {
    return (currentScope().parameters?.get(this) as Parameter<T> | undefined) ?? this;
  }

  /** @internal */
  override get traced(): boolean {
    return this.trainable;
  }
}

/** A trainable value. */
export function parameter<T>(value: T, options: ParameterOptions = {}): Parameter<T> {
  return new Parameter(value, options);
}

export const factsOf = ({ role, kind, trainable, criticNote, optimizerNote }: Parameter): ParameterFacts => ({
  role,
  kind,
  trainable,
  criticNote,
  optimizerNote,
});
