import { type Program, type ProgramStep, stepsOf } from "@kit/autograd";
import { withImages } from "@kit/autograd/internal";
import { requireInteger } from "@kit/core/internal";
import { isTooLong } from "../../budget/failure-policy.js";
import {
  type Attempt,
  CHARACTERS_PER_TOKEN,
  type Optimizer,
  type OptimizerContext,
  ownAttempts,
  type Proposal,
} from "../optimizer.js";
import { withAuthorsRules, withoutCopies } from "../text/mend-proposal.js";
import { type Rewrite, readProposal, tagged } from "../text/read-proposal.js";
import { isSmallModel, longestPrompt } from "../text/reader.js";
import { audienceOf } from "../text/text-brief.js";
import type { TextSettings } from "../text/text-settings.js";
import { affordableLength, affordableRows, usageFor } from "./guide-cost.js";
import { type GuideBrief, guideGuidance, guidePrompt } from "./guide-prompt.js";
import { byAnswer, rowsToRead, rowsWithin, type ShownRow } from "./rows-to-read.js";

export interface GuideOptimizerOptions extends Pick<TextSettings, "model" | "settings" | "constraints" | "maxLength"> {
  /** Tells it from other optimisers of a run. Default `guide`. */
  name?: string;
  /** The most characters of training rows that it reads. Default 200,000, which is about 50,000 tokens. */
  maxCharacters?: number;
}

const USUAL_CHARACTERS = 200_000;
/** Rows that don't fit the optimiser's context are read in parts, up to this many. */
const MOST_PARTS = 8;
/** A guide for a small model, or for one that did worse with a long guide. */
const SHORT_GUIDE = 1200;
/** A capable model's guide to a few hundred rows is about this long. */
const USUAL_GUIDE = 5000;

/** The step that a guide can be written for: the only generator of a program, whose work the rows show. */
export function guidedStep(program: Program): ProgramStep | undefined {
  const [step, ...others] = Object.values(stepsOf(program));
  const isTrainable = step?.paths.instructions !== undefined && step.parameters.instructions.trainable;
  return others.length === 0 && step?.kind === "generator" && isTrainable ? step : undefined;
}

/** Whether the first guide failed in a way that a second one could avoid. */
function deservesRetry([first, second]: readonly Attempt[], path: string): boolean {
  if (!first || second || first.kept) return false;
  const wasLong = String(first.changes[path]).length > 2 * SHORT_GUIDE;
  const wasMalformed = first.rows === 0 && /\{\{|longer than|tags|braces|roles/.test(first.reason ?? "");
  return wasMalformed || first.tooLong === true || (wasLong && first.reason?.startsWith("behind after 20 ") === true);
}

/** Has the rows read in as few requests as the optimiser's context allows. Each later request extends the guide so far. */
async function writeGuide(
  rows: readonly ShownRow[],
  ask: (part: readonly ShownRow[], draft?: string) => Promise<Rewrite>,
): Promise<Rewrite & { rowsRead: number }> {
  let guide: Rewrite | undefined;
  let rowsRead = 0;
  let partSize = rows.length;
  for (let parts = 0; parts < MOST_PARTS && rowsRead < rows.length; ) {
    const part = rows.slice(rowsRead, rowsRead + partSize);
    const next = await ask(part, guide?.value).catch((error: unknown) => {
      if (isTooLong(error) && (part.length > 1 || guide)) return undefined;
      throw error;
    });
    if (!next && part.length === 1) break;
    if (!next) {
      partSize = Math.ceil(part.length / 2);
      continue;
    }
    if (next.fault && !guide) return { ...next, rowsRead: part.length };
    if (next.fault) break;
    guide = next;
    rowsRead += part.length;
    parts++;
  }
  return { ...(guide as Rewrite), rowsRead };
}

/**
 * Has a model read the training rows and write the instructions from them, in one request if they fit. It runs no row and
 * needs no critic, so it is the cheapest way to a large gain. It serves programs with one generator.
 *
 * @example
 * await optimize(triage, { data, metric, optimizers: [guideOptimizer({ constraints: ["Write in French."] })] });
 */
export function guideOptimizer({ name = "guide", ...options }: GuideOptimizerOptions = {}): Optimizer {
  const { maxCharacters = USUAL_CHARACTERS, constraints = [] } = options;
  requireInteger("maxCharacters", maxCharacters);
  requireInteger("maxLength", options.maxLength ?? 1);
  const rowsOf = ({ program, examples }: Pick<OptimizerContext, "program" | "examples">) =>
    guidedStep(program) ? rowsWithin(rowsToRead(program, examples), maxCharacters) : [];

  // Where the author's rules had to be put back, the guide is also tried without them, in case the rows contradict them.
  const waiting = new WeakMap<OptimizerContext["examples"], Proposal>();

  return {
    kind: "instructions",
    name,
    needsGradients: false,
    settings: options,
    estimate(run) {
      const rows = rowsOf(run);
      const addedTokens =
        (isSmallModel(guidedStep(run.program)?.model.id) ? SHORT_GUIDE : USUAL_GUIDE) / CHARACTERS_PER_TOKEN;
      return { proposals: rows.length > 0 ? 1 : 0, calls: 1, ...usageFor(rows), addedTokens, model: options.model };
    },
    async propose(context) {
      const { program, attempts, signal } = context;
      const unmended = waiting.get(context.examples);
      if (waiting.delete(context.examples)) return unmended;
      const step = guidedStep(program);
      const earlier = ownAttempts(context, name);
      const path = step?.paths.instructions as string;
      const labelled = step && (earlier.length === 0 || deservesRetry(earlier, path)) ? rowsOf(context) : [];
      if (!step || labelled.length === 0) return undefined;

      const parameter = step.parameters.instructions;
      const audience = audienceOf(program, [path]);
      const isSmall = isSmallModel(audience.reader) || earlier.some(({ rows, tooLong }) => rows > 0 && !tooLong);
      const longest = options.maxLength ?? longestPrompt(path, attempts, isSmall, parameter.value);
      const wanted = isSmall ? Math.min(longest, parameter.value.length + SHORT_GUIDE) : longest;
      const guidance = guideGuidance(isSmall);
      const rows = await affordableRows(labelled, context.model(options.model), context);
      const maxLength = await affordableLength(wanted, { step, rows, writer: context.model(options.model) }, context);
      if (maxLength === undefined) return undefined;
      const trainingTexts = rows.map(({ input }) => input);
      const brief = { ...audience, guidance, note: parameter.optimizerNote, constraints, maxLength };

      const contradicted: string[] = [];
      async function ask(part: readonly ShownRow[], draft?: string): Promise<Rewrite> {
        const value = draft ?? parameter.value;
        const whole: GuideBrief = {
          ...brief,
          value,
          isDraft: draft !== undefined,
          rows: byAnswer(part),
          rejection: earlier[0]?.reason,
        };
        const model = withImages(
          context.model(options.model),
          part.flatMap(({ images }) => images),
        );
        const reply = await model.generate(guidePrompt(whole), { ...options.settings, signal });
        contradicted.push(tagged(reply.text, "contradicted") ?? "");
        const mend = (text: string) => withoutCopies(text, parameter.value, trainingTexts);
        return readProposal(
          reply,
          {
            parameter,
            maxLength: longest,
            guidance,
            tried: earlier.map(({ changes }) => changes[path]),
            trainingTexts,
          },
          mend,
        );
      }
      const { value, fault, rowsRead } = await writeGuide(rows, ask);
      const summary = `a guide from ${rowsRead} of ${context.examples.length} rows`;
      const whole = fault ? value : withAuthorsRules(value, parameter.value, contradicted.join("\n"));
      if (whole !== value) {
        waiting.set(context.examples, {
          changes: { [path]: value },
          summary: "the guide without the author's rules that it had left out",
          mustGain: true,
        });
      }
      return { changes: { [path]: whole }, summary, fault, mustGain: true };
    },
  };
}
