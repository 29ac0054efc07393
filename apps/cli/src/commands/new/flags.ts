import type { Command } from "commander";
import { examples } from "../../flags/shared-options.js";

export interface NewProviderFlags {
  out?: string;
}

export function addNewCommand(kit: Command): void {
  kit
    .command("new")
    .description("write a provider package of your own")
    .command("provider")
    .description("write a provider package that passes the conformance suite, for you to point at your API")
    .argument("<name>", "as a model's spec will have it, such as my-cloud")
    .option("--out <dir>", "the new folder (default: kit-provider-NAME)")
    .addHelpText("after", examples("kit new provider my-cloud"))
    .action(async (name, flags) => (await import("./action.js")).newProviderCommand(name, flags));
}
