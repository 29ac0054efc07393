import { InputError } from "../../errors/kit-error.js";
import { requireInteger } from "../../errors/require-integer.js";
import { isRecord } from "../../values/is-record.js";
import { FlowSegment, PLAN } from "../conduits/conduit.js";
import { producer } from "../conduits/producer.js";
import type { Fitting, Resolved, Upstream } from "../conduits/product-types.js";
import { type AnyIterable, isIterable } from "../engine/iterators.js";
import type { FlowError } from "../flow-error.js";
import type { FlowEvent, FlowOptions } from "../flow-options.js";
import type { Plan } from "../plan/plan.js";
import { type Fields, type Lineage, lineageOf } from "./lineage.js";
import { type Cell, lineageRows, lineageTable } from "./lineage-table.js";
import { drawTimeline, type StepSpan, type StepTiming, timingsOf } from "./timeline.js";

/** The outcome of record steps. */
export interface RecordRun<T> {
  /** Each with all its fields, path by path and then by input. Of two fields with one name, the later wins. */
  records: T[];
  /** For each record, what every step gave, overwritten fields included. */
  lineage: Lineage[];
  /** With `onError: "collect"`. */
  failures: FlowError[];
  timings: StepTiming[];
  /** Every call, by its start. */
  timeline: StepSpan[];
  /** The lineage for a terminal, headed by step and field. Cells are cut to `cellLength` characters: 40 by default. */
  toTable(options?: { cellLength?: number }): string;
  /** The lineage for a CSV file. Every row has every `step.field` key; objects become JSON, and a gap is "". */
  toRows(): Record<string, Cell>[];
  /** The timings and the timeline for a terminal. */
  toTimeline(): string;
}

const keepsLineage = (plan: Plan): boolean =>
  "parts" in plan ? plan.parts.every(keepsLineage) : plan.kind === "record";

/** Runs record steps on one input record or many. Without `input`, they start from one empty record. */
export async function run<Needs, O extends Upstream, I extends object = Record<never, never>>(
  steps: FlowSegment<Needs, O> & NoInfer<Fitting<I, Needs>>,
  { input, ...options }: { input?: AnyIterable<I> | I } & FlowOptions = {},
): Promise<RecordRun<Resolved<O, I>>> {
  if (!(steps instanceof FlowSegment && keepsLineage(steps[PLAN]))) {
    throw new InputError(
      "invalid_flow",
      "run() takes a step(), or a chain() or parallel() of them, and then { input }.",
    );
  }
  if (input !== undefined && !isIterable(input) && !isRecord(input)) {
    throw new InputError("invalid_record", "input must be an object with named fields, or a list of them.");
  }

  const timeline: StepSpan[] = [];
  const onEvent = (event: FlowEvent) => {
    const { type, step, startMs, timeMs } = event;
    if (type === "finish" || type === "fail") timeline.push({ step, startMs, endMs: timeMs, failed: type === "fail" });
    options.onEvent?.(event);
  };
  const source = producer<unknown>(isIterable(input) ? input : [input ?? {}], { name: "input" });
  const outcome = await source.pipe(steps as FlowSegment<unknown, Fields>).run({ ...options, onEvent });
  const { results, failures } = Array.isArray(outcome) ? { results: outcome, failures: [] } : outcome;

  const lineage = results.map(lineageOf);
  timeline.sort((a, b) => a.startMs - b.startMs);
  return {
    records: results as Resolved<O, I>[],
    lineage,
    failures,
    timings: timingsOf(timeline),
    timeline,
    toTable: ({ cellLength = 40 } = {}) => lineageTable(lineage, requireInteger("cellLength", cellLength)),
    toRows: () => lineageRows(lineage),
    toTimeline: () => drawTimeline(timeline),
  };
}
