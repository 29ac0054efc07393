import type { Command } from "commander";
import { examples } from "../../flags/shared-options.js";
import { jsonObject, oneOf } from "../../flags/value-parsers.js";

export interface ExportFlags {
  input?: Record<string, unknown>;
  format?: "plain" | "openai" | "typescript" | "text";
  json?: boolean;
}

export function addExportCommand(kit: Command): void {
  kit
    .command("export")
    .description("print a program's messages and schema, for another SDK")
    .argument("<program>", "a program.json")
    .option("--input <json>", "the input to show them for (default: a {{name}} for each field)", jsonObject)
    .option(
      "--format <name>",
      "plain (the default); openai, the body of a chat request; typescript, a module with no imports; or text, for git diff",
      oneOf(["plain", "openai", "typescript", "text"]),
    )
    .option("--json", "print it on one line")
    .addHelpText(
      "after",
      examples(
        "kit export runs/tickets/program.json",
        "kit export runs/tickets/program.json --format typescript > src/triage.ts",
        `kit export runs/tickets/program.json --format openai --input '{"text": "I was charged twice"}'`,
      ),
    )
    .action(async (program, flags) => (await import("./action.js")).exportCommand(program, flags));
}
