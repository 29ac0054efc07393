import type { Program } from "@kit/autograd";
import { describeProgram } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { isRecord } from "@kit/core/internal";
import { hashOf } from "@kit/core/internal/hash";
import { withQuery } from "@kit/models/internal";
import type { Metric } from "@kit/trainer";

/** Raise it whenever the messages, or the way in which a row is run and scored, change. */
const PROTOCOL = 3;

/** Tells a task from others, and from its own earlier states. A run and its workers must give the same `version`. */
export interface TaskVersion {
  /**
   * Stands for what kit can't see: the code of the program, its tools and its metric. Use a commit's hash, say. With
   * several named parts, a refusal names those that differ.
   */
  version: string | Readonly<Record<string, string>>;
  /** Where several tasks share a Redis, a run that has workers warns only of the unfit ones of this name. */
  name?: string;
}

export interface TaskIdentity {
  name?: string;
  /** Digests of what decides how a row comes out, by names that a person understands. */
  parts: Record<string, string>;
  /** The BullMQ queue, which no other version of the task reads. */
  queue: string;
}

/** What shapes each step's requests, under names such as `model` or `model of answer`. */
function stepParts(program: Program): Record<string, unknown> {
  const parts = Object.entries(describeProgram(program).steps).flatMap(([path, step]) => {
    const { model, modelQuery, settings, embeddingModel, input, output, layout } = step;
    const own = {
      model: [withQuery(model, modelQuery), settings],
      "the embedding model": embeddingModel,
      input,
      output,
      layout: { ...layout, images: layout.images ?? [], reasoning: layout.reasoning ?? false },
    };
    return Object.entries(own).map(([name, value]) => [path ? `${name} of ${path}` : name, value]);
  });
  return Object.fromEntries(parts);
}

/** Parameters' values and the data are no part of it: they travel with each row. */
export function taskIdentity(
  { program, metric: { objective } }: { program: Program; metric: Metric<never, never, never> },
  { name, version }: TaskVersion,
): TaskIdentity {
  if (!version) {
    throw new InputError("invalid_option", "A run and its workers need the task's version, such as a commit's hash.");
  }
  const facts = {
    "the release of kit": PROTOCOL,
    parameters: Object.keys(program.parameters).sort(),
    ...stepParts(program),
    objective: objective?.name,
    ...(isRecord(version) ? version : { version }),
  };
  const parts = Object.fromEntries(Object.entries(facts).map(([part, value]) => [part, hashOf(value)]));
  return { name, parts, queue: `rows-${hashOf(parts)}` };
}

export function differences({ parts: ours }: TaskIdentity, { parts: theirs }: TaskIdentity): string[] {
  return Object.keys({ ...ours, ...theirs }).filter((part) => ours[part] !== theirs[part]);
}
