// Items through three async steps at concurrency 16. The steps do no work, so this is each library's own cost.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, printTable } from "../table.js";
import { CONTENDERS } from "./contenders.js";

const MEASURE = fileURLToPath(new URL("measure.js", import.meta.url));
const ITEMS = 200_000;
const ROUNDS = 3;
const BASELINE = "p-map, a pass for each step";
/** LangChain would need minutes for the full count. */
const countFor = (name) => (name === "LangChain" ? ITEMS / 100 : ITEMS);

const measure = (name, count) => JSON.parse(execFileSync(process.execPath, [MEASURE, name, String(count)]));
const whole = (value) => Math.round(value).toLocaleString("en");

// Contenders take turns, so that a busy spell on the machine falls on all of them.
const names = Object.keys(CONTENDERS);
const rounds = Array.from({ length: ROUNDS }, () =>
  Object.fromEntries(names.map((name) => [name, measure(name, countFor(name))])),
);
const middle = (name, key) => median(rounds.map((round) => round[name][key]));

printTable(
  names.map((name) => ({
    Library: name,
    Items: whole(countFor(name)),
    "Items/s": whole(middle(name, "rate")),
    "Ratio to p-map": (middle(name, "rate") / middle(BASELINE, "rate")).toPrecision(3),
  })),
);

const small = middle("kit, for await", "peakMb");
const large = median(rounds.map(() => measure("kit, for await", 10 * ITEMS).peakMb));
printTable([
  {
    Streaming: "kit, for await",
    [`Peak MB, ${whole(ITEMS)} items`]: small.toFixed(1),
    [`Peak MB, ${whole(10 * ITEMS)} items`]: large.toFixed(1),
    Ratio: (large / small).toFixed(2),
  },
]);
