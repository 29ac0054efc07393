import type { Command } from "commander";
import { DATA_FILE, examples, jsonOption, withAnswerOptions, withDataOptions } from "../../flags/shared-options.js";

export function addInspectCommand(kit: Command, signal: AbortSignal): void {
  const command = kit
    .command("inspect")
    .description("show how a data file is read, and what task kit takes it for")
    .argument("<data>", DATA_FILE)
    .addOption(jsonOption());
  withAnswerOptions(withDataOptions(command))
    .addHelpText("after", examples("kit inspect tickets.xlsx", "kit inspect tickets.csv --target queue"))
    .action(async (data, flags) => (await import("./action.js")).inspectCommand(data, flags, signal));
}
