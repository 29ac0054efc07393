import type { Command } from "commander";
import {
  concurrencyOption,
  DATA_FILE,
  examples,
  withDataOptions,
  withTaskOptions,
} from "../../flags/shared-options.js";
import { collect, wholeNumber } from "../../flags/value-parsers.js";
import { MODEL_HELP } from "../../models/model-help.js";
import type { EvalFlags } from "../../task/task-flags.js";

export interface WorkerFlags extends EvalFlags {
  redis: string;
  requestsPerMinute?: number;
  tokensPerMinute?: number;
  cache: boolean;
}

export function addWorkerCommand(kit: Command, signal: AbortSignal): void {
  const command = kit
    .command("worker")
    .description("run rows for kit optimize --redis and kit eval --redis")
    .argument("<task>", `as the run has it, with the same flags: ${DATA_FILE}, or a task module (.ts, .js)`)
    .requiredOption("--redis <url>", "the Redis server that the run uses, such as redis://host:6379")
    .addOption(concurrencyOption())
    .optionsGroup("Shared by all workers:")
    .option("--requests-per-minute <n>", "the most calls to each model", wholeNumber(1))
    .option("--tokens-per-minute <n>", "the most tokens to and from each model", wholeNumber(1))
    .option("--no-cache", "neither read nor write the replies in Redis");
  withTaskOptions(withDataOptions(command))
    .option("--model <spec>", "the model that does the task; repeat it as the run does", collect)
    .option("--program <file>", "a program.json that kit eval scores; repeat it for several", collect)
    .addHelpText("after", MODEL_HELP)
    .addHelpText(
      "after",
      examples(
        "kit worker tickets.csv --target queue --model openai:gpt-4.1-mini --redis redis://host:6379",
        "kit worker task.ts --redis redis://host:6379 --concurrency 16 --requests-per-minute 5000",
      ),
    )
    .action(async (task, flags) => (await import("./action.js")).workerCommand(task, flags, signal));
}
