import type { Command } from "commander";
import {
  concurrencyOption,
  DATA_FILE,
  embeddingOption,
  examples,
  jsonOption,
  withFileOptions,
} from "../../flags/shared-options.js";
import { tableFile } from "../../flags/value-parsers.js";
import { MODEL_HELP } from "../../models/model-help.js";
import type { FileFlags } from "../../task/task-flags.js";

export interface RunFlags extends FileFlags {
  output: string;
  model?: string;
  embeddingModel?: string;
  concurrency?: number;
  json?: boolean;
}

export function addRunCommand(kit: Command, signal: AbortSignal): void {
  const command = kit
    .command("run")
    .description("apply a saved program to every row of a file")
    .argument("<program>", "a program.json")
    .argument("<data>", DATA_FILE)
    .requiredOption("--output <file>", "gets the rows with their answers; the same command resumes", tableFile)
    .option("--model <spec>", "the model to run on (default: the program's own)")
    .addOption(embeddingOption())
    .addOption(concurrencyOption())
    .addOption(jsonOption());
  withFileOptions(command)
    .addHelpText("after", MODEL_HELP)
    .addHelpText("after", examples("kit run runs/tickets/program.json inbox.xlsx --output routed.xlsx"))
    .action(async (program, data, flags) => (await import("./action.js")).runCommand(program, data, flags, signal));
}
