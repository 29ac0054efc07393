import { generateFitting, withImages } from "@kit/autograd/internal";
import { excerpt, requireInteger } from "@kit/core/internal";
import { type RowRun, seedOf } from "../../evaluation/run-row.js";
import { inputOf } from "../case-images.js";
import { type Optimizer, type OptimizerContext, ownAttempts } from "../optimizer.js";
import { withoutCopies } from "../text/mend-proposal.js";
import { readProposal } from "../text/read-proposal.js";
import { isSmallModel, longestPrompt } from "../text/reader.js";
import { inputText } from "../text/row-text.js";
import { audienceOf, chooseSubjects, type Subject, sinceBest, textParameters } from "../text/text-brief.js";
import type { TextSettings } from "../text/text-settings.js";
import { applyEdits } from "./apply-edits.js";
import { editGuidance, editPrompt } from "./edit-prompt.js";
import { groupFailures } from "./group-failures.js";

export interface EditOptimizerOptions extends Pick<TextSettings, "model" | "settings" | "constraints" | "maxLength"> {
  /** Tells it from other optimisers of a run. Default `edits`. */
  name?: string;
  /** The most training rows that are run in search of failures, for each edit. Default 120. */
  rows?: number;
  /** Whether a critic reads some failures first. Default: only where there are several prompts, to find the one at fault. */
  critic?: boolean;
  /** How many edits in a row may lose before it gives up. Default: 2, or 1 after a guide has won. */
  losses?: number;
}

const ROUND_ROWS = 20;
/** No further rows are run once so many have failed. */
const ENOUGH_FAILURES = 40;
/**
 * The share of the rows that must fail for an edit to be worth its cost. After a guide has read these rows, the few that
 * still fail are mostly odd or mislabelled, and rules for them do more harm than good.
 */
const SMALLEST_SHARE = { usual: 0.03, afterGuide: 0.1 };
/** So many rows show well enough whether that share is reached. */
const TRIAL_ROWS = 60;
const CRITICIZED_FAILURES = 4;
/** For each smaller request, the share of the failures that it shows and the most characters of a text. */
const SIZES = [
  [1, 3000],
  [1 / 2, 1000],
  [1 / 4, 500],
  [0, 300],
] as const;

/** Runs training rows until enough have failed. Each edit starts at other rows, so that it sees new failures. */
async function runForFailures(
  { examples, run }: OptimizerContext,
  most: number,
  earlierEdits: number,
  smallestShare: number,
): Promise<RowRun[]> {
  const start = (earlierEdits * most) % examples.length;
  const rows = [...examples.slice(start), ...examples.slice(0, start)].slice(0, most);
  const runs: RowRun[] = [];
  for (let done = 0; done < rows.length && runs.filter(seedOf).length < ENOUGH_FAILURES; done += ROUND_ROWS) {
    const round = rows.slice(done, done + ROUND_ROWS);
    const results = await run(round);
    runs.push(...results);
    // A small budget allows only a few rows.
    if (results.length < round.length) break;
    if (runs.length >= TRIAL_ROWS && runs.filter(seedOf).length < smallestShare * runs.length) break;
  }
  return runs;
}

/** The prompt to edit, with what a critic said of it. */
async function subjectOf(
  context: OptimizerContext,
  failures: readonly RowRun[],
  critic?: boolean,
): Promise<Subject | undefined> {
  const trainable = textParameters(context.program).filter(([, parameter]) => parameter.trainable);
  if (critic ?? trainable.length > 1) {
    const stride = Math.max(1, Math.floor(failures.length / CRITICIZED_FAILURES));
    const read = failures.filter((_run, index) => index % stride === 0).slice(0, CRITICIZED_FAILURES);
    return chooseSubjects(context, await context.gradients(read))[0];
  }
  const lastTried = (path: string) => context.attempts.findLastIndex(({ changes }) => path in changes);
  const [[path, parameter] = []] = trainable.sort(([a], [b]) => lastTried(a) - lastTried(b));
  return path !== undefined && parameter ? { path, parameter, gradients: [] } : undefined;
}

/**
 * Runs many training rows, groups the failures, and has a model mend the prompt with edits that keep the rest of it.
 *
 * @example
 * await optimize(triage, { data, metric, optimizers: [guideOptimizer(), editOptimizer({ rows: 200 })] });
 */
export function editOptimizer({ name = "edits", ...options }: EditOptimizerOptions = {}): Optimizer {
  const { rows = 120, losses, critic, constraints = [] } = options;
  for (const [option, value] of Object.entries({ rows, losses: losses ?? 1, maxLength: options.maxLength ?? 1 }))
    requireInteger(option, value);

  return {
    kind: "instructions",
    name,
    needsGradients: false,
    settings: options,
    estimate: () => ({
      calls: critic ? 1 + CRITICIZED_FAILURES : 1,
      inputTokens: 4000,
      outputTokens: 2500,
      trainingRows: rows,
      model: options.model,
    }),
    async propose(context) {
      const { program, attempts, signal } = context;
      const own = ownAttempts(context, name);
      const rejected = sinceBest(context).filter((attempt) => own.includes(attempt));
      const isGuided = attempts.some(({ kept, optimizer }) => kept && optimizer === "guide");
      if (rejected.length >= (losses ?? (isGuided ? 1 : 2))) return undefined;
      const smallestShare = SMALLEST_SHARE[isGuided ? "afterGuide" : "usual"];
      // Asking for the model first finds out that there is none before any row is paid for.
      context.model(options.model);
      const runs = await runForFailures(context, rows, own.length, smallestShare);
      const failures = runs.filter(seedOf).sort((a, b) => a.result.score - b.result.score);
      const isWorthIt = failures.length > 0 && failures.length >= smallestShare * runs.length;
      const subject = isWorthIt ? await subjectOf(context, failures, critic) : undefined;
      if (!subject) return undefined;

      const { path, parameter, gradients } = subject;
      const audience = audienceOf(program, [path]);
      const isSmall = isSmallModel(audience.reader);
      const guidance = editGuidance(isSmall);
      const maxLength = options.maxLength ?? longestPrompt(path, attempts, isSmall, parameter.value);
      const criticism = gradients.map(({ text }) => text);
      const { role, value, optimizerNote: note } = parameter;
      const brief = {
        ...audience,
        guidance,
        role,
        value,
        note,
        criticism,
        rejected,
        constraints,
        maxLength,
        ran: runs.length,
        failed: failures.length,
      };
      const versions = SIZES.map(([share, longest]) => () => {
        const shown = failures.slice(0, Math.max(1, share * failures.length));
        return editPrompt({ ...brief, groups: groupFailures(program, runs, shown, longest) });
      });
      const images = failures.flatMap(({ result }) => inputOf(program, result.input).images);
      const model = withImages(context.model(options.model), images);
      const reply = await generateFitting(model, versions, { ...options.settings, sample: attempts.length, signal });

      const trainingTexts = failures.map(({ result }) => inputText(program, result.input).text);
      const finish = (proposed: string) => withoutCopies(applyEdits(value, proposed) ?? proposed, value, trainingTexts);
      const tried = sinceBest(context).map(({ changes }) => changes[path]);
      const edit = readProposal(reply, { parameter, maxLength, guidance, tried, trainingTexts }, finish);
      return {
        changes: { [path]: edit.value },
        summary: `an edit of ${path} for ${failures.length} failures${edit.method && `: ${excerpt(edit.method, 160)}`}`,
        feedback:
          criticism.length > 0
            ? criticism
            : [...new Set(failures.flatMap(({ result }) => result.feedback ?? []))].slice(0, 12),
        fault: edit.fault,
        mustGain: true,
      };
    },
  };
}
