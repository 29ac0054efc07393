import { type Demo, type Program, type ProgramStep, stepsOf } from "@kit/autograd";
import { isCallOf, labelAsDemoOutput, labelRehearsal } from "@kit/autograd/internal";
import type { Row } from "../../data/example.js";
import type { RowRun } from "../../evaluation/run-row.js";
import type { OptimizerContext } from "../optimizer.js";
import type { DemoOptimizerOptions } from "./demo-options.js";

/** A pool is saved with the program and indexed when it loads. */
const LARGEST_POOL = 10_000;
/** If the first rows, this many, give no demo, the program is not of the kind that a rehearsal gets through. */
const TRIAL_ROWS = 50;

/** What one step's demos can be drawn from. */
export interface DemoSources {
  /** The path of its demos parameter. */
  path: string;
  /** Whether it has an embedding model, and so can find its demos by meaning. */
  canEmbed: boolean;
  /** Whether training has given it reasoning, which its new demos must keep. */
  reasoning?: boolean;
  /** The demos that the user gave it, which stay. */
  own: readonly Demo[];
  /** Training rows with their labels as the answers. */
  labelled: Demo[];
  /** The step's calls in runs that ended well. */
  bootstrapped: Demo[];
  /** All three. One list for the whole run, so that it is indexed or embedded once. */
  pool: readonly Demo[];
  /** How much each demo has to teach. */
  weights: Map<Demo, number>;
}

export const stepsWithDemos = (program: Program) =>
  Object.values(stepsOf(program)).filter(({ parameters }) => parameters.demos.trainable);

function takesLabels({ layout, parameters }: ProgramStep, { raw, bootstrapped }: DemoOptimizerOptions): boolean {
  // A label shows no reasoning, so as a demo it would teach a model to skip it.
  return raw === undefined ? !layout.reasoning && !parameters.demos.value.reasoning && !bootstrapped : raw > 0;
}

/** The labelled demos that need no model call. */
async function rehearse(
  { demoFor }: ReturnType<typeof labelRehearsal>,
  steps: readonly ProgramStep[],
  rows: readonly Row[],
) {
  // Only a real run can show whether an agent needs its tools for a row.
  const direct = steps.filter(({ layout: { tools } }) => !(Array.isArray(tools) && tools.length > 0));
  const found = [];
  for (const [index, row] of direct.length > 0 ? rows.entries() : []) {
    if (index === TRIAL_ROWS && found.length === 0) break;
    const labelled = await demoFor(row, direct);
    if (labelled) found.push(labelled);
  }
  return found;
}

/** Whether the program must really run on some rows, for its own good calls or to learn where labels fit. */
async function needsRuns(steps: readonly ProgramStep[], row: Row, lacksDemos: boolean, options: DemoOptimizerOptions) {
  if (options.bootstrapped) return true;
  if (!lacksDemos) return false;
  if (options.raw === undefined && options.bootstrapped === undefined) return true;
  const outputs = await Promise.all(steps.map((step) => labelAsDemoOutput(step, row.target)));
  return outputs.some((output) => output !== undefined);
}

function bootstrappedDemos(step: ProgramStep, runs: readonly RowRun[], options: DemoOptimizerOptions): Demo[] {
  const { raw, bootstrapped = raw === undefined, threshold = 0.8, omitInputs } = options;
  if (!bootstrapped) return [];
  const passed = runs.filter(({ result }) => result.score >= threshold && result.error === undefined);
  return passed.flatMap(({ row, trace }) =>
    trace.calls
      .filter((call) => !call.error && isCallOf(step, call.parameters))
      .map(({ input, value, reasoning }) => ({
        input: omitInputs ? {} : input,
        output: value,
        reasoning,
        exampleId: row.id,
      })),
  );
}

function weightsOf(
  labelled: Demo[],
  bootstrapped: Demo[],
  teacherRuns: RowRun[],
  ownRuns: RowRun[],
): Map<Demo, number> {
  const [teacher, own] = [teacherRuns, ownRuns].map(
    (runs) => new Map(runs.map(({ row, result }) => [row.id, result.score])),
  );
  const scoreIn = (scores: typeof own, { exampleId = "" }: Demo) => scores?.get(exampleId);
  return new Map([
    // A row that the program has not run may or may not trouble it.
    ...labelled.map((demo) => [demo, 1 - (scoreIn(own, demo) ?? 0.5)] as const),
    ...bootstrapped.map(
      (demo) => [demo, Math.max(0, (scoreIn(teacher, demo) ?? 0) - (scoreIn(own, demo) ?? 0))] as const,
    ),
  ]);
}

/** Finds the demos for each step, running the teacher and the program only where that is needed. */
export async function gatherDemoSources(
  context: OptimizerContext,
  options: DemoOptimizerOptions,
): Promise<DemoSources[]> {
  const { program, examples } = context;
  const steps = stepsWithDemos(program);
  const [firstRow] = examples;
  if (steps.length === 0 || !firstRow) return [];

  const labelTakers = steps.filter((step) => takesLabels(step, options));
  const usable = examples.slice(0, LARGEST_POOL);
  const rehearsal = labelRehearsal(program, context.signal);
  const rehearsed = await rehearse(rehearsal, labelTakers, usable);
  const rows = examples.slice(0, options.rows ?? 50);
  const lacksDemos = rehearsed.length < usable.length / 2;
  const teacherRuns = (await needsRuns(labelTakers, firstRow, lacksDemos, options))
    ? await context.run(rows, { teacher: true })
    : [];
  const ownRuns = options.weighted ? await context.run(rows) : [];

  const sources: DemoSources[] = [];
  for (const step of steps) {
    const bootstrapped = bootstrappedDemos(step, teacherRuns, options);
    const free = rehearsed.filter((found) => found.step === step).map(({ demo }) => demo);
    const covered = new Set([...free, ...(options.raw ? [] : bootstrapped)].map(({ exampleId }) => exampleId));
    const traced = labelTakers.includes(step) ? await rehearsal.demosFromRuns(step, teacherRuns) : [];
    const labelled = [...free, ...traced.filter(({ exampleId }) => !covered.has(exampleId))];
    if (labelled.length + bootstrapped.length === 0) continue;

    const own = step.parameters.demos.value.examples;
    sources.push({
      path: step.paths.demos as string,
      canEmbed: step.embeddingModel !== undefined,
      reasoning: step.parameters.demos.value.reasoning,
      own,
      labelled,
      bootstrapped,
      pool: [...own, ...labelled, ...bootstrapped],
      weights: weightsOf(labelled, bootstrapped, teacherRuns, ownRuns),
    });
  }
  return sources;
}
