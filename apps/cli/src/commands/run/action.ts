import { existsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import type { Program } from "@kit/autograd";
import { loadProgram } from "@kit/classifier";
import { kindOf } from "@kit/classifier/internal";
import { InputError, KitError } from "@kit/core";
import { readTable, type Table, writeTable } from "@kit/datasets";
import { requireColumn } from "@kit/datasets/internal";
import { ModelError, usageTally, withUsage } from "@kit/models";
import { withImages } from "@kit/task/internal";
import { type Wait, Waits } from "@kit/trainer/internal";
import { resolveEmbeddingModel } from "../../models/resolve-embedding-model.js";
import { resolveModel } from "../../models/resolve-model.js";
import { specToRun } from "../../models/spec/spec-to-run.js";
import { inputFields, inputFor, outputFields, shapeOf } from "../../task/saved-program.js";
import { fileOptions } from "../../task/task-flags.js";
import { type Display, withDisplay } from "../../terminal/display.js";
import { count, printable, spending } from "../../terminal/format.js";
import { printResult } from "../../terminal/wrap.js";
import { type Answer, answerRows, withEmbeddingPolicy, withFailurePolicy } from "./answer-rows.js";
import type { RunFlags } from "./flags.js";
import { openProgress } from "./progress-file.js";
import { withAnswers } from "./with-answers.js";

function requireUsableOutput(output: string, sources: readonly string[]): void {
  if (existsSync(output) && statSync(output).isDirectory()) {
    throw new InputError("invalid_option", `${output} is a folder. Name a file as --output.`);
  }
  const identity = (path: string) => {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  };
  const same = existsSync(output) && sources.find((source) => identity(source) === identity(output));
  if (same) throw new InputError("invalid_option", `The output would replace ${same}. Choose another --output.`);
}

/** An optional input needs no column. */
function inputsIn(path: string, { columns, rows }: Table, program: Program) {
  const { required = [] } = shapeOf(program).input;
  const places = Object.keys(inputFields(program))
    .filter((name) => required.includes(name) || columns.includes(name))
    .map((name) => [name, requireColumn(path, columns, name)] as const);
  return rows.map((row) =>
    inputFor(program, Object.fromEntries(places.map(([name, column]) => [name, row[column] ?? ""]))),
  );
}

async function runFile(programPath: string, path: string, flags: RunFlags, display: Display, signal: AbortSignal) {
  const { output, concurrency = 8 } = flags;
  const tally = usageTally();
  const waits = new Waits();
  const program = await loadProgram(programPath, {
    model: async (saved) =>
      withFailurePolicy(withUsage(await resolveModel(specToRun(saved, flags.model, "chat"), display), tally), waits),
    embeddingModel: async (saved) =>
      withEmbeddingPolicy(await resolveEmbeddingModel(specToRun(saved, flags.embeddingModel, "embedding")), waits),
  });
  const table = await readTable(path, { ...fileOptions(flags), paths: Object.keys(inputFields(program)), signal });
  for (const warning of table.warnings) display.warn(warning);
  const inputs = await withImages(inputsIn(path, table, program), shapeOf(program).images, dirname(path));

  requireUsableOutput(output, [programPath, path]);
  const { close, ...progress } = await openProgress(output);
  let done = 0;
  const showStatus = (waitingFor?: Wait) =>
    display.status(`row ${done} of ${inputs.length} | ${spending(tally.total)}`, waitingFor);
  const stopWatching = waits.watch(showStatus);
  function onRow(count: number) {
    done = count;
    showStatus();
  }

  let answers: Answer[];
  let answered: ReturnType<typeof withAnswers>;
  try {
    answers = await answerRows(program, inputs, { progress, concurrency, onRow, signal });
    const fields = outputFields(program);
    answered = withAnswers(table, fields && Object.keys(fields), answers, kindOf(program) === "cascade");
    await writeTable(output, answered);
  } catch (error) {
    if (tally.total.calls > 0)
      display.line(`Stopped. The answers so far are in ${output}.progress; the same command resumes.`);
    throw error;
  } finally {
    stopWatching();
    close();
  }
  const reused = answers.filter((answer) => "reused" in answer && answer.reused).length;
  return {
    ...answered,
    byClassifier: answers.filter((answer) => "output" in answer && answer.answeredBy === "classifier").length,
    errors: answers.flatMap((answer) => ("error" in answer ? answer.error : [])),
    usage: { ...tally.total, cachedCalls: tally.total.cachedCalls + reused },
  };
}

export async function runCommand(
  programPath: string,
  path: string,
  flags: RunFlags,
  signal: AbortSignal,
): Promise<void> {
  const { output } = flags;
  const result = await withDisplay((display) => runFile(programPath, path, flags, display, signal));
  const { rows, errors, usage, answerColumns, errorColumn } = result;
  const { byClassifier, sourceColumn } = result;
  const failures = `${count(errors.length, "row")} failed: see the column "${errorColumn}". The same command tries those again.`;
  const lines = [
    `Wrote ${count(rows.length, "row")} to ${output}, with the answers in ${answerColumns.join(", ")}. ${spending(usage)}.`,
    ...(sourceColumn
      ? [`The classifier answered ${count(byClassifier, "row")}: see the column "${sourceColumn}".`]
      : []),
    ...(errors.length > 0 ? [failures] : []),
  ];
  printResult(
    flags.json
      ? JSON.stringify({
          output,
          rows: rows.length,
          failed: errors.length,
          usage,
          ...(sourceColumn && { byClassifier }),
        })
      : printable(lines.join("\n")),
    flags,
  );

  // A script must be able to tell a few hard rows from a run that is worth repeating, or that gave nothing.
  const cause =
    errors.length === rows.length ? errors[0] : errors.find((error) => error instanceof ModelError && error.retryable);
  if (cause) throw new KitError("run_incomplete", `Not every row was answered. ${cause.message}`, { cause });
}
