// A row's label may become a step's demo only when a trace shows that the step got the row's own input, and that the
// program gave the step's answer as its own. Otherwise the label may not be what that step should say.
import { KitError } from "@kit/core";
import { isRecord, stableStringify } from "@kit/core/internal";
import type { Demo } from "../generator/demos.js";
import type { Generation } from "../generator/generation.js";
import type { Program } from "../programs/program.js";
import { inScope, type Scope } from "../programs/scope.js";
import { type Trace, trace } from "../programs/trace.js";
import { withCandidate } from "../programs/with-candidate.js";
import type { Parameter } from "../variables/parameter.js";
import type { Variable } from "../variables/variable.js";
import { type ProgramStep, type StepDeclaration, stepsOf } from "./program-step.js";

export interface LabelledRow {
  id: string;
  programInput: unknown;
  target: unknown;
}

/** A demo made of a row's label, and the step that it is for. */
interface LabelledDemo {
  step: ProgramStep;
  demo: Demo;
}

const declarationOf = ({ parameters }: ProgramStep) => parameters.demos.original.owner as StepDeclaration;

/** A label as the step's demo would give it. Undefined when the label is not a whole answer of this step. */
export const labelAsDemoOutput = (step: ProgramStep, label: unknown) => declarationOf(step).rowView.answer(label);

/** Whether a call with these parameters is one of the step's. */
export const isCallOf = (step: ProgramStep, parameters: readonly Parameter[]) =>
  parameters.some(({ original }) => original === step.parameters.demos.original);

/** The step got the row's input as it is, or some of the row's fields under any names. */
async function isOwnInput(step: ProgramStep, input: Demo["input"], { programInput }: LabelledRow): Promise<boolean> {
  if (stableStringify(await declarationOf(step).rowView.input(programInput)) === stableStringify(input)) return true;
  const own = (isRecord(programInput) ? Object.values(programInput) : [programInput]).map(stableStringify);
  const fields = Object.values(input);
  return fields.length > 0 && fields.every((field) => own.includes(stableStringify(field)));
}

/** An object of one field counts as that field, since a program may wrap or unwrap a lone answer. */
function bareAnswer(value: unknown): string {
  const fields = isRecord(value) ? Object.values(value) : [];
  return stableStringify(fields.length === 1 ? fields[0] : value);
}

function isOwnOutput(step: ProgramStep, call: Generation, run: Trace<Variable>): boolean {
  return run.ok && bareAnswer(run.output?.value) === bareAnswer(declarationOf(step).rowView.returned(call.value));
}

/** Tells apart the calls of one run. */
const isSameCall = (a: Pick<Generation, "input" | "parameters">, b: Generation) =>
  a.parameters.every(({ original }, index) => original === b.parameters[index]?.original) &&
  stableStringify(a.input) === stableStringify(b.input);

/** Finds demos by rehearsal, which runs the program's code and calls no model. */
export function labelRehearsal(program: Program, signal?: AbortSignal) {
  // Picking the nearest demos would only cost time, and perhaps calls to an embedding model.
  const emptied = Object.values(stepsOf(program)).map(({ paths }) => [paths.demos, { examples: [] }]);
  const withoutDemos = withCandidate(program, Object.fromEntries(emptied));

  /**
   * Runs the program on a row. A call of one of `steps` with the row's own input gets the label as its reply, a call that is
   * among `recorded` gets the reply that it had, and any other call ends the run.
   */
  async function demoFor(row: LabelledRow, steps: readonly ProgramStep[], recorded: readonly Generation[] = []) {
    let found: LabelledDemo | undefined;
    let ended = false;
    function end(): never {
      ended = true;
      throw new KitError("rehearsal_ended", "No model is called while kit looks for demos.");
    }
    const reply: Scope["reply"] = async (call) => {
      const step = steps.find((each) => isCallOf(each, call.parameters));
      const known = step ? undefined : recorded.find((other) => isSameCall(call, other));
      if (known) return known.reply;
      const isOwn = step && !found && (await isOwnInput(step, call.input, row));
      const answer = isOwn ? await labelAsDemoOutput(step, row.target) : undefined;
      if (!step || !answer || found || ended) return end();
      found = { step, demo: { input: call.input, output: answer.output, exampleId: row.id } };
      return { text: answer.reply, finishReason: "stop", usage: { inputTokens: 0, outputTokens: 0 } };
    };
    const run = await inScope({ reply, wrapEmbeddingModel: end, inTraining: true }, () =>
      trace(withoutDemos, row.programInput as never, { signal }),
    );
    signal?.throwIfAborted();
    const call = run.calls.find(({ parameters }) => found && isCallOf(found.step, parameters));
    return found && call && !ended && isOwnOutput(found.step, call, run) ? found : undefined;
  }

  /**
   * The demos for a step that is one of several, from real runs that supply the other steps' replies. There are none if any
   * run called the step twice, as an agent does when it uses a tool.
   */
  async function demosFromRuns(step: ProgramStep, runs: readonly { row: LabelledRow; trace: Trace<Variable> }[]) {
    const callsIn = (run: Trace) => run.calls.filter(({ parameters }) => isCallOf(step, parameters));
    if (runs.some(({ trace: run }) => callsIn(run).length > 1)) return [];
    const demos: Demo[] = [];
    for (const { row, trace: run } of runs) {
      const [call] = callsIn(run);
      const promising = call && (!run.ok || isOwnOutput(step, call, run)) && (await isOwnInput(step, call.input, row));
      const found = promising ? await demoFor(row, [step], run.calls) : undefined;
      if (found) demos.push(found.demo);
    }
    return demos;
  }

  return { demoFor, demosFromRuns };
}
