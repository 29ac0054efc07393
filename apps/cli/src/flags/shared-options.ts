import { type Command, InvalidArgumentError, Option } from "commander";
import { isLabelMetric, LABEL_METRICS, ROW_METRICS } from "../task/task-flags.js";
import { columnNames, oneOf, wholeNumber } from "./value-parsers.js";

export const DATA_FILE = "a CSV, TSV, JSON, JSON Lines, Parquet or xlsx file";

const METRICS = [...ROW_METRICS, ...LABEL_METRICS];

function metricName(text: string): string {
  if (/^(precision|recall):?$|^f1:$/.test(text)) {
    throw new InvalidArgumentError(`Name the label to score, as in ${text.replace(/:$/, "")}:fraud.`);
  }
  return isLabelMetric(text) ? text : oneOf(METRICS)(text);
}

export const examples = (...lines: string[]) => `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}`;

export const jsonOption = () => new Option("--json", "print the result as one JSON object");

export const concurrencyOption = () =>
  new Option("--concurrency <n>", "rows that run at once (default: 8)").argParser(wholeNumber(1));

export const redisOption = () =>
  new Option("--redis <url>", "run the rows on the workers of this Redis (see kit worker)");

export const embeddingOption = () =>
  new Option("--embedding-model <spec>", "finds the demos that are nearest by meaning, such as ollama:all-minilm");

export const withFileOptions = (command: Command) =>
  command
    .optionsGroup("Data:")
    .option("--sheet <name>", "the workbook's sheet, or the JSON key, with the rows")
    .option("--encoding <name>", "the file's encoding, such as windows-1250 (default: detected)")
    .option("--columns <names>", "names for the columns of a file that has no header", columnNames)
    .option("--header-rows <n>", "rows that the header takes (default: detected)", wholeNumber(1))
    .option("--skip-rows <n>", "rows under the header to leave out (default: detected)", wholeNumber(0))
    .option("--max-bytes <n>", "the largest file, after unpacking (default: 100000000)", wholeNumber(1))
    .option("--max-cell-length <n>", "the most characters in a cell (default: 1000000)", wholeNumber(1));

export const withDataOptions = (command: Command) =>
  withFileOptions(
    command
      .optionsGroup("Data:")
      .option("--target <columns>", "the column or columns with the right answer", columnNames)
      .option("--input <columns>", "the columns that the model sees (default: all others)", columnNames),
  ).option(
    "--decimal <mark>",
    'the decimal mark of a numeric target, "." or "," (default: detected)',
    oneOf([".", ","]),
  );

export const withTaskOptions = (command: Command) =>
  command
    .optionsGroup("Task:")
    .option("--prompt <text|file>", "your own instructions; {{column}} places an input")
    .option("--metric <name>", `${METRICS.join(", ")} (default: one that fits the target)`, metricName)
    .option("--judge-model <spec>", "the model that scores with --metric judge")
    .addOption(embeddingOption());
