import { generateFitting, withImages } from "@kit/autograd/internal";
import { InputError } from "@kit/core";
import { excerpt, requireInteger } from "@kit/core/internal";
import { caseImages, inputOf } from "../case-images.js";
import type { Optimizer, OptimizerEstimate } from "../optimizer.js";
import { optimizerPrompt } from "./optimizer-prompt.js";
import { readProposal } from "./read-proposal.js";
import {
  audienceOf,
  chooseSubjects,
  type Subject,
  shorterBriefs,
  sinceBest,
  type TextContext,
  textBrief,
  textParameters,
} from "./text-brief.js";
import { covers, settingsFor, type TextOptimizerOptions } from "./text-settings.js";

/** Four critic calls and a rewrite. */
export const REWRITE_ESTIMATE: OptimizerEstimate = { calls: 5, inputTokens: 3500, outputTokens: 1200 };

async function rewrite(subject: Subject, context: TextContext, options: TextOptimizerOptions) {
  const { path, parameter, gradients } = subject;
  const { program, attempts, examples, signal } = context;
  const settings = settingsFor(path, options);
  const brief = textBrief(subject, context, settings);
  // The sample index makes a second request after an unusable reply a new one.
  const request = { ...settings.settings, sample: attempts.length, signal };
  const versions = shorterBriefs(brief).map((each) => () => optimizerPrompt(each, settings.template));
  const model = withImages(context.model(settings.model), caseImages(context, gradients));
  const reply = await generateFitting(model, versions, request);

  const seen = new Set(gradients.map(({ exampleId }) => exampleId));
  const proposal = readProposal(reply, {
    parameter,
    maxLength: brief.maxLength,
    guidance: brief.guidance,
    tried: sinceBest(context).map(({ changes }) => changes[path]),
    trainingTexts: [
      ...context.failures.map(({ input }) => inputOf(program, input).text),
      ...examples.filter(({ id }) => seen.has(id)).map(({ input }) => inputOf(program, input).text),
      ...gradients.map(({ context: call }) => call?.input ?? ""),
    ],
  });
  return { ...proposal, path, feedback: gradients.map(({ text }) => text) };
}

function checkGroups({ groups = [] }: TextOptimizerOptions, paths: readonly string[]): void {
  const stranger = groups
    .flatMap(({ parameters }) => parameters)
    .find((prefix) => !paths.some((path) => covers(prefix, path)));
  if (stranger === undefined) return;
  throw new InputError(
    "unknown_parameter",
    `A group names "${stranger}", which is no prompt. Use one of: ${paths.join(", ")}.`,
  );
}

/** Textual gradient descent: a model rewrites a prompt from the feedback that reached it. */
export function textOptimizer({ name, ...options }: TextOptimizerOptions = {}): Optimizer {
  for (const settings of [options, ...(options.groups ?? [])]) {
    for (const option of ["maxLength", "history", "failedProposals", "momentum"] as const) {
      requireInteger(option, settings[option] ?? 0, 0);
    }
  }

  return {
    kind: "instructions",
    name,
    settings: options,
    estimate: () => ({ ...REWRITE_ESTIMATE, model: options.model }),
    async propose(context) {
      const prompts = textParameters(context.program);
      checkGroups(
        options,
        prompts.map(([path]) => path),
      );
      // A server renders no template of a client's. Such a step stays here, and only its model call goes there.
      const templated = prompts.some(([path]) => settingsFor(path, options).template !== undefined);
      if (context.remote && !templated) return context.remote.step(context, options);

      const subjects = chooseSubjects(context, await context.gradients(), options.allAtOnce);
      if (subjects.length === 0) return undefined;

      const withAudience = {
        ...audienceOf(
          context.program,
          subjects.map(({ path }) => path),
        ),
        ...context,
      };
      const results = await Promise.allSettled(subjects.map((subject) => rewrite(subject, withAudience, options)));
      const all = results.map((result) => {
        if (result.status === "rejected") throw result.reason;
        return result.value;
      });
      const usable = all.filter(({ fault }) => !fault);
      const chosen = usable.length > 0 ? usable : all;
      const method = chosen
        .map((proposal) => proposal.method)
        .filter(Boolean)
        .join("; ");
      return {
        changes: Object.fromEntries(chosen.map(({ path, value }) => [path, value])),
        summary: `a rewrite of ${chosen.map(({ path }) => path).join(" and ")}${method && `: ${excerpt(method, 60)}`}`,
        feedback: chosen.flatMap(({ feedback }) => feedback),
        fault: chosen[0]?.fault,
      };
    },
  };
}
