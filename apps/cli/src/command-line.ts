import { Command } from "commander";
import { version } from "../package.json";
import { addCacheCommand } from "./commands/cache/flags.js";
import { addCheckCommand } from "./commands/check/flags.js";
import { addEvalCommand } from "./commands/eval/flags.js";
import { addExportCommand } from "./commands/export/flags.js";
import { addInspectCommand } from "./commands/inspect/flags.js";
import { addNewCommand } from "./commands/new/flags.js";
import { addOptimizeCommand } from "./commands/optimize/flags.js";
import { addReportCommand } from "./commands/report/flags.js";
import { addRunCommand } from "./commands/run/flags.js";
import { addServeCommand } from "./commands/serve/flags.js";
import { addWorkerCommand } from "./commands/worker/flags.js";
import { examples } from "./flags/shared-options.js";

/** Each command's code loads only when it runs, so that help appears at once. */
export function createCommandLine(signal: AbortSignal): Command {
  const kit = new Command("kit")
    .description("Improve an LLM program's prompt from labelled examples, and measure the gain.")
    .version(version)
    .addHelpText(
      "after",
      examples(
        "kit inspect tickets.csv --target queue",
        "kit optimize tickets.csv --target queue --model openai:gpt-4.1-mini --out runs/tickets",
        "kit run runs/tickets/program.json inbox.csv --output routed.csv",
      ),
    )
    // A mistyped flag is quoted with its value, which may be a spec with a key in its query.
    .configureOutput({ outputError: (message, write) => write(message.replace(/\?\S*=[^\s']*/g, "?…")) })
    .exitOverride();

  addInspectCommand(kit, signal);
  addCheckCommand(kit, signal);
  addOptimizeCommand(kit, signal);
  addEvalCommand(kit, signal);
  addRunCommand(kit, signal);
  addExportCommand(kit);
  addReportCommand(kit);
  addCacheCommand(kit);
  addServeCommand(kit, signal);
  addWorkerCommand(kit, signal);
  addNewCommand(kit);

  return kit;
}
