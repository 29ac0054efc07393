import type { Command } from "commander";
import { examples } from "../../flags/shared-options.js";

export function addReportCommand(kit: Command): void {
  kit
    .command("report")
    .description("write a finished run's report.html again")
    .argument("<dir>", "the folder of the run")
    .addHelpText("after", examples("kit report runs/tickets"))
    .action(async (dir: string) => console.log(await (await import("@kit/report")).writeReport(dir)));
}
