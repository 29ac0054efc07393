import type { Command } from "commander";
import { examples, jsonOption } from "../../flags/shared-options.js";
import { MODEL_HELP } from "../../models/model-help.js";

export interface CheckFlags {
  json?: boolean;
}

export function addCheckCommand(kit: Command, signal: AbortSignal): void {
  kit
    .command("check")
    .description("try a model with three tiny calls, before a long run")
    .argument("[spec]", "the chat model, with the options that the run will use (default: KIT_MODEL)")
    .addOption(jsonOption())
    .addHelpText("after", MODEL_HELP)
    .addHelpText(
      "after",
      examples("kit check openai:gpt-4.1-mini", "kit check 'openai:gpt-5-mini?reasoningEffort=low'"),
    )
    .action(async (spec, flags) => (await import("./action.js")).checkCommand(spec, flags, signal));
}
