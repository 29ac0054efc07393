import { isLabelMetric, LABEL_METRICS, ROW_METRICS } from "@kit/task/internal/metric-names";
import { type Command, InvalidArgumentError, Option } from "commander";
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
  new Option(
    "--embedding-model <spec>",
    "adds meaning to the search for demos and to a classifier, such as ollama:all-minilm",
  );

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
  )
    .option(
      "--decimal <mark>",
      'the decimal mark of a numeric target, "." or "," (default: detected)',
      oneOf([".", ","]),
    )
    .option(
      "--empty-targets <rule>",
      "keep: empty is the right answer; skip: the row is unlabelled",
      oneOf(["keep", "skip"]),
    );

export const withAnswerOptions = (command: Command) =>
  command
    .optionsGroup("Task:")
    .option("--schema <file>", "a JSON Schema for the answer, with a property for each target (default: inferred)")
    .option("--metric <name>", `${METRICS.join(", ")} (default: one that fits the target)`, metricName)
    .option("--rubric <text|file>", "what a good answer is like; a judge scores by it, and --target is optional")
    .option(
      "--dates <order>",
      "day-first or month-first, for a target such as 03/04/2026 (default: detected)",
      oneOf(["day-first", "month-first"]),
    )
    .option("--images <columns>", "the inputs that hold an image's path or URL (default: detected)", columnNames)
    .option("--no-images", "send the names of image files as text");

export const withTaskOptions = (command: Command) =>
  withAnswerOptions(command)
    .option("--prompt <text|file>", "your own instructions or chat messages; {{column}} places an input")
    .option("--judge-model <spec>", "the model that scores with --rubric or --metric judge")
    .addOption(embeddingOption());
