import type { OptimizeOptions } from "@kit/trainer";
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
import { collect, dollars, minutes, oneOf, scorePoints, wholeNumber } from "../../flags/value-parsers.js";
import { MODEL_HELP } from "../../models/model-help.js";
import type { TaskFlags } from "../../task/task-flags.js";

export interface OptimizeFlags extends TaskFlags {
  out?: string;
  program?: string;
  val?: string;
  test?: string;
  model?: string[];
  corrections?: string[];
  /** These are false with `--no-classifier`, `--no-baselines` and `--no-doubtful-labels`. */
  classifier?: boolean;
  baselines?: boolean;
  doubtfulLabels?: boolean;
  maxLoss?: number;
  optimizerModel?: string;
  criticModel?: string;
  teacherModel?: string;
  remote?: string;
  strategy?: OptimizeOptions["strategy"];
  /** False with `--no-demos`. */
  demos?: OptimizeOptions["demos"] | false;
  reasoning?: boolean;
  maxCalls?: number;
  maxCost?: number;
  maxMinutes?: number;
  seed?: number;
  offline?: boolean;
  dryRun?: boolean;
}

const DEMOS = ["nearest", "fixed", "none"];
const STRATEGIES = ["pareto", "random", "constrained"];

export function addOptimizeCommand(kit: Command, signal: AbortSignal): void {
  const command = kit
    .command("optimize")
    .description("find better demos and instructions, and test them")
    .argument("<data>", `${DATA_FILE}, or a task module (.ts, .js)`)
    .option("--out <dir>", "where the results and the journal go; the same command resumes")
    .option("--dry-run", "estimate the calls and the cost, and call no model")
    .option("--offline", "take every reply from the journal in --out")
    .addOption(concurrencyOption())
    .addOption(redisOption())
    .addOption(jsonOption());
  withDataOptions(command)
    .option("--val <file>", "rows that pick between candidates (default: taken from the data)")
    .option("--test <file>", "rows for the final test (default: taken from the data)")
    .option("--corrections <file>", "an earlier run's doubtful-labels.csv, filled in; repeat it for several", collect)
    .option("--no-doubtful-labels", "doubt no label, and keep no training row from the optimiser");
  withTaskOptions(command)
    .option(
      "--model <spec>",
      "the model that does the task; repeat it to choose among models; none is a classifier",
      collect,
    )
    .option("--program <file>", "start from this program.json, on its own model unless --model is given")
    .option("--no-classifier", "choose among the models only, with no classifier and no cascade")
    .option("--max-loss <points>", "the most that a cascade may lose against its model (default: 2)", scorePoints)
    .option("--no-baselines", "don't also score the commonest label and a classifier")
    .optionsGroup("Search:")
    .option("--optimizer-model <spec>", "the model that rewrites (default: --model)")
    .option(
      "--critic-model <spec>",
      "the model that criticises failures (default: none for one prompt, or else --optimizer-model)",
    )
    .option("--teacher-model <spec>", "the model that makes demos (default: --model)")
    .option("--remote <url>", "criticise and rewrite on a kit serve, with its models; needs KIT_API_KEY")
    .option("--strategy <name>", `search by textual gradients alone: ${STRATEGIES.join(", ")}`, oneOf(STRATEGIES))
    .option("--demos <kind>", `${DEMOS.join(", ")} (default: try nearest and fixed)`, oneOf(DEMOS))
    .option("--no-demos", "change only the instructions, as --demos none does")
    .option("--reasoning", "have the model reason before it answers (default: try both ways)")
    .option("--no-reasoning", "have it answer at once")
    .option("--seed <n>", "decides the splits and every draw (default: 0)", wholeNumber(0))
    .optionsGroup("Budget, the test included (default: a modest number of calls):")
    .option("--max-calls <n>", "the most model calls", wholeNumber(1))
    .option("--max-cost <usd>", "the most US dollars", dollars)
    .option("--max-minutes <n>", "the most time", minutes)
    .addHelpText("after", MODEL_HELP)
    .addHelpText(
      "after",
      examples(
        "kit optimize tickets.csv --target queue --model local --out runs/tickets",
        "kit optimize tickets.xlsx --target queue --prompt prompt.txt --model openai:gpt-4.1-mini --dry-run",
        "kit optimize tickets.csv --target queue --model none --out runs/classifier",
        "kit optimize tickets.csv --target queue --model openai:gpt-4.1-nano --model openai:gpt-4.1 --out runs/choice",
        "kit optimize task.ts --max-cost 2 --out runs/rag",
      ),
    )
    .action(async (data, flags) => (await import("./action.js")).optimizeCommand(data, flags, signal));
}
