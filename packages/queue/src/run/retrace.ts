import { trace } from "@kit/autograd";
import { InputError } from "@kit/core";
import { type Model, type Reply, wrapModel } from "@kit/models";
import { requestKey } from "@kit/models/internal";
import type { RowRun, ScoredRow } from "@kit/trainer/executor";
import type { RowAttempt } from "./row-attempt.js";

/** Gives a generator's row its trace, by running it again on the worker's reply. No model and no metric is called. */
export async function retrace(
  done: ScoredRow,
  { job: { program, row }, exchanges, meter }: RowAttempt,
): Promise<RowRun> {
  const replies = new Map(
    [...exchanges.values()].flatMap(({ call: { model, question }, reply }) =>
      "request" in question ? [[requestKey(model, question.request), reply as Promise<Reply>]] : [],
    ),
  );
  const mismatch = () =>
    new InputError(
      "task_mismatch",
      "A worker made another request from a row than this run does. Restart the workers with this run's task and release of kit.",
    );
  let missed = false;
  const replay = (model: Model) =>
    wrapModel(model, {
      generate(request) {
        const reply = replies.get(requestKey({ provider: model.provider, id: model.id }, request));
        missed ||= !reply;
        return reply ?? Promise.reject(mismatch());
      },
    });
  // The meter has the vectors that the worker asked for.
  const wrapEmbeddingModel = meter.open("task").wrapEmbedding;
  const run = await trace(program, row.programInput as never, {
    wrapModel: replay,
    wrapEmbeddingModel,
    exampleId: row.id,
  });
  if (missed) throw mismatch();
  return { ...done, result: { ...done.result, ...(run.ok && { output: run.output.value }) }, trace: run };
}
