import { Command } from "commander";
import { version } from "../../package.json";
import { MODEL_HELP } from "../models/model-help.js";
import { addCacheCommand } from "./add-cache-command.js";
import { columnNames, dollars, wholeNumber } from "./value-parsers.js";

const example = (line: string) => `\nExample:\n  ${line}`;

/** Each command's code loads only when it runs, so that help appears at once. */
export function createCommandLine(signal: AbortSignal): Command {
  const kit = new Command("kit")
    .description("Improve an LLM program's prompt from labelled examples, and measure the gain.")
    .version(version)
    .exitOverride();

  const withData = (name: string, description: string) =>
    kit.command(name).description(description).argument("<data>", "a CSV file with a header row");
  const withTask = (name: string, description: string) =>
    withData(name, description)
      .requiredOption("--target <column>", "the column with the right answer", columnNames)
      .option("--input <columns>", "the columns that the model sees (default: all others)", columnNames)
      .option("--prompt <text>", "the instructions to start from; {{column}} places an input")
      .option("--model <spec>", "the model that does the task")
      .option("--concurrency <n>", "rows that run at once (default: 8)", wholeNumber(1))
      .option("--json", "print the result as one JSON object")
      .addHelpText("after", MODEL_HELP);

  withTask("optimize", "find better demos and instructions, and test them")
    .requiredOption("--out <dir>", "where the program and the journal go; the same command resumes")
    .option("--val <file>", "rows that pick between candidates (default: taken from the data)")
    .option("--test <file>", "rows for the final test (default: taken from the data)")
    .option("--optimizer-model <spec>", "the model that criticises and rewrites (default: --model)")
    .option("--max-calls <n>", "the most model calls, the test included", wholeNumber(1))
    .option("--max-cost <usd>", "the most US dollars, the test included", dollars)
    .option("--seed <n>", "decides the splits and every draw (default: 0)", wholeNumber(0))
    .option("--offline", "take every reply from the journal in --out")
    .addHelpText("after", example("kit optimize tickets.csv --target queue --model local --out runs/tickets"))
    .action(async (data, flags) => (await import("../commands/optimize.js")).optimizeCommand(data, flags, signal));

  withTask("eval", "score a saved program, or a plain prompt")
    .option("--program <file>", "a program.json; it runs on its own model unless --model is given")
    .addHelpText("after", example("kit eval new-tickets.csv --target queue --program runs/tickets/program.json"))
    .action(async (data, flags) => (await import("../commands/eval.js")).evalCommand(data, flags, signal));

  withData("inspect", "show how a data file is read")
    .option("--json", "print the result as one JSON object")
    .action(async (data, flags) => (await import("../commands/inspect.js")).inspectCommand(data, flags, signal));

  addCacheCommand(kit);

  return kit;
}
