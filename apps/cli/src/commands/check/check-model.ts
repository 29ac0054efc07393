import {
  type Model,
  ModelError,
  type ModelWarning,
  type Price,
  priceOf,
  type UsageTotals,
  usageTally,
  withUsage,
  wrapModel,
} from "@kit/models";
import { type Finding, PROBES } from "./probes.js";

export interface CheckResult {
  /** Whether a program can run on the model: it answers, and in the form that is asked for. Only agents need tools. */
  usable: boolean;
  checks: Record<keyof typeof PROBES, Finding>;
  /** The settings that were left out or replaced by a weaker one. */
  steppedDown: { setting: string; message: string }[];
  /** US dollars per million tokens. */
  price: Price | null;
  warnings: string[];
  usage: UsageTotals;
}

const WITHOUT_TOOLS =
  "If the server takes no tools, add capabilities.tools=false to the spec, and an agent describes them in the prompt.";

/** The prices for a short prompt. Some models charge more for each token of a long one. */
async function ratesOf(model: Model): Promise<Price | null> {
  const price = await priceOf(model);
  if (!price) return null;
  const perMillion = (inputTokens: number, outputTokens: number) =>
    Number((price({ inputTokens, outputTokens }) * 1000).toPrecision(6));
  return { input: perMillion(1000, 0), output: perMillion(0, 1000) };
}

/** Tries a model with its own settings and no others, since a limit added here could hide or cause a failure. */
export async function checkModel(model: Model, signal: AbortSignal): Promise<CheckResult> {
  const tally = usageTally();
  const warnings = new Map<string, ModelWarning>();
  const watched = wrapModel(withUsage(model, tally), {
    async generate(request, next) {
      const reply = await next(request);
      for (const warning of reply.warnings ?? []) warnings.set(warning.message, warning);
      return reply;
    },
  });

  const run = (name: keyof typeof PROBES) =>
    PROBES[name](watched, { signal }).catch((error: unknown): Finding => {
      if (!(error instanceof ModelError)) throw error;
      const advice = name === "tools" && error.code === "bad_request" ? ` ${WITHOUT_TOOLS}` : "";
      return { status: "failed", detail: error.message + advice, code: error.code };
    });
  const skipped: Finding = { status: "skipped", detail: "It was not tried." };
  const reply = await run("reply");
  const schema = reply.status === "ok" ? await run("schema") : skipped;
  const tools = reply.status === "ok" ? await run("tools") : skipped;

  const all = [...warnings.values()];
  return {
    usable: schema.status === "ok" || schema.status === "prompted",
    checks: { reply, schema, tools },
    steppedDown: all.flatMap((each) => ("setting" in each ? { setting: each.setting, message: each.message } : [])),
    price: await ratesOf(model),
    warnings: all.flatMap((each) => ("setting" in each ? [] : each.message)),
    usage: tally.total,
  };
}
