import type { Command } from "commander";
import { examples } from "../../flags/shared-options.js";
import { collect, dollars, wholeNumber } from "../../flags/value-parsers.js";
import { MODEL_HELP } from "../../models/model-help.js";

export interface ServeFlags {
  model?: string[];
  runs: string;
  host?: string;
  port?: number;
  keys?: string;
  origin?: string[];
  maxCalls?: number;
  maxCost?: number;
  spending: string;
  maxSessions?: number;
  maxRate?: number;
  maxMessageMb?: number;
}

const KEY_HELP = `
Keys:
  The server always needs a key: KIT_API_KEY, in the environment or .env, or several in a --keys file such as
  [{ "name": "ana", "key": "...", "budget": { "usd": 20 } }]
  To make one: node -p "crypto.randomBytes(24).toString('hex')"`;

export function addServeCommand(kit: Command, signal: AbortSignal): void {
  kit
    .command("serve")
    .description("run critics and optimisers for others, who then need no key of the provider")
    .option("--model <spec>", "a model that clients may use; repeat it for more (default: KIT_MODEL)", collect)
    .option("--runs <dir>", "the folder whose runs the page shows", "runs")
    .option("--host <address>", "where to listen (default: 127.0.0.1)")
    .option("--port <n>", "0 takes any free port (default: 7480)", wholeNumber(0))
    .optionsGroup("Access:")
    .option("--keys <file>", "a JSON list of keys, in place of KIT_API_KEY")
    .option("--origin <url>", "a further origin that browsers may come from; repeat it for more", collect)
    .optionsGroup("Limits for each key:")
    .option("--max-calls <n>", "the most model calls, ever", wholeNumber(1))
    .option("--max-cost <usd>", "the most US dollars, ever", dollars)
    .option("--spending <file>", "keeps what capped keys have spent", "kit-spending.json")
    .option("--max-sessions <n>", "sessions at once (default: 256)", wholeNumber(1))
    .option("--max-rate <n>", "messages a second in one session (default: 2000)", wholeNumber(1))
    .option("--max-message-mb <n>", "the size of one message (default: 8)", wholeNumber(1))
    .addHelpText("after", KEY_HELP)
    .addHelpText("after", MODEL_HELP)
    .addHelpText(
      "after",
      examples("kit serve --model openai:gpt-5", "kit serve --model openai:gpt-5 --keys keys.json --max-cost 50"),
    )
    .action(async (flags) => (await import("./action.js")).serveCommand(flags, signal));
}
