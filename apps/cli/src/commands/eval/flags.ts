import type { Command } from "commander";
import {
  concurrencyOption,
  DATA_FILE,
  examples,
  jsonOption,
  redisOption,
  withDataOptions,
  withTaskOptions,
} from "../../flags/shared-options.js";
import { collect, share, summaryFile, wholeNumber } from "../../flags/value-parsers.js";
import { MODEL_HELP } from "../../models/model-help.js";

export interface GateFlags {
  minScore?: number;
  maxDrop?: number;
  markdown?: string;
}

export function addEvalCommand(kit: Command, signal: AbortSignal): void {
  const command = kit
    .command("eval")
    .description("score a program, or compare programs and models")
    .argument("<data>", `${DATA_FILE}, or a task module (.ts, .js)`)
    .option("--failures [n]", "show the n worst rows (10 without n) and the confusion table", wholeNumber(0))
    .addOption(concurrencyOption())
    .addOption(redisOption())
    .addOption(jsonOption());
  withTaskOptions(withDataOptions(command))
    .option("--program <file>", "a program.json; repeat it to compare several", collect)
    .option("--model <spec>", "repeat it to compare several (default: the program's own)", collect)
    .optionsGroup("Gate, which fails with exit status 3:")
    .option("--min-score <x>", "the lowest score that passes, such as 0.85 or 85%", share)
    .option("--max-drop <x>", "the largest drop from the first program, or from a lone program's recorded score", share)
    .option("--markdown <file>", "write a summary for a pull request", summaryFile)
    .addHelpText("after", MODEL_HELP)
    .addHelpText(
      "after",
      examples(
        "kit eval new.csv --target queue --program runs/tickets/program.json --failures",
        "kit eval new.csv --target queue --prompt prompt.txt --model openai:gpt-4.1-mini --model ollama:qwen3",
        "kit eval held-out.csv --program old.json --program new.json --max-drop 2% --markdown summary.md",
      ),
    )
    .action(async (data, flags) => (await import("./action.js")).evalCommand(data, flags, signal));
}
