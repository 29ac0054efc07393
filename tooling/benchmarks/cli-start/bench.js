// How long the command takes to start, beside Node doing nothing.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, printTable } from "../table.js";

const inApps = (path) => fileURLToPath(new URL(`../../../apps/${path}`, import.meta.url));
const KIT = inApps("cli/bin/kit.js");
const ROUNDS = 21;
const COMMANDS = {
  "node, an empty script": ["--eval", ""],
  "kit --help": [KIT, "--help"],
  "kit optimize --help": [KIT, "optimize", "--help"],
  "kit inspect, 300 rows": [KIT, "inspect", inApps("demo-tickets/tickets.csv")],
};

function milliseconds(args) {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

// Commands take turns, so that a busy spell on the machine falls on all of them.
const rounds = Array.from({ length: ROUNDS }, () => Object.values(COMMANDS).map(milliseconds));
const middle = (place) => median(rounds.map((round) => round[place]));

printTable(
  Object.keys(COMMANDS).map((name, place) => ({
    Command: name,
    "Median ms": middle(place).toFixed(0),
    "Ratio to Node": (middle(place) / middle(0)).toFixed(2),
  })),
);
