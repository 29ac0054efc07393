import { KitError } from "@kit/core";
import { BUNDLED_PROVIDERS } from "../../models/bundled-providers.js";
import { plainModel, readModelSpec } from "../../models/resolve-model.js";
import { knownOptions } from "../../models/spec/known-options.js";
import { withDisplay } from "../../terminal/display.js";
import { printable, spending } from "../../terminal/format.js";
import { factLines } from "../../terminal/layout.js";
import { printResult } from "../../terminal/wrap.js";
import { type CheckResult, checkModel } from "./check-model.js";
import type { CheckFlags } from "./flags.js";
import type { Finding } from "./probes.js";

/** Someone is waiting for this command, so it gives up sooner than a run does, unless the spec says otherwise. */
const IMPATIENT = { maxAttempts: 2, timeoutMs: 120_000 };

function describe(model: string, { checks, steppedDown, price, warnings, usage }: CheckResult): string {
  const finding = ({ status, detail }: Finding) => `${status}: ${detail}`;
  const honoured = usage.calls > 0 ? "None was stepped down." : "They were not tried.";
  const facts = {
    Model: model,
    Reply: finding(checks.reply),
    Schema: finding(checks.schema),
    Tools: finding(checks.tools),
    Settings: steppedDown.map(({ message }) => message).join("\n") || honoured,
    Price: price
      ? `$${price.input} for a million tokens in, and $${price.output} for a million out.`
      : "It is unknown, so --max-cost can't be used. Add price.input and price.output to the spec.",
    ...(warnings.length > 0 && { Warnings: warnings.join("\n") }),
    "This check": spending(usage),
  };
  return printable(factLines(facts).join("\n"));
}

export async function checkCommand(given: string | undefined, flags: CheckFlags, signal: AbortSignal): Promise<void> {
  const spec = readModelSpec(given);
  const hasServer =
    Object.hasOwn(BUNDLED_PROVIDERS, spec.name) && "timeoutMs" in knownOptions(spec.name, "chat").running;
  const client = { ...(hasServer && IMPATIENT), ...spec.client };
  // The cache is left out, because its replies say nothing about the key or the server.
  const result = await withDisplay(async (display) => {
    // The one warning that a client gives is about a long wait on a rate limit, and a check doesn't wait.
    const model = await plainModel({ ...spec, client }, { ...display, warn() {} });
    return checkModel(model, signal);
  });
  printResult(flags.json ? JSON.stringify({ model: spec.shown, ...result }) : describe(spec.shown, result), flags);

  if (result.usable) return;
  const { reply, schema } = result.checks;
  throw new KitError("check_failed", `${spec.shown} can't be used. ${(reply.status === "ok" ? schema : reply).detail}`);
}
