// Finding the nearest demos by wording: `keywordRetriever` beside MiniSearch, which gives the same hits and scores.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { printTable } from "../table.js";

const MEASURE = fileURLToPath(new URL("measure.js", import.meta.url));
const HEAP_MB = Number(process.argv[2] ?? 4096);
const CASES = [
  [10_000, 20],
  [10_000, 200],
  [100_000, 20],
  [100_000, 200],
];
const FIGURES = { queryMs: "CPU ms for a query", buildMs: "CPU ms to build", mb: "MB held" };

/** Gives nothing when the contender runs out of memory. */
function measure(contender, rows, words) {
  const args = ["--expose-gc", `--max-old-space-size=${HEAP_MB}`, MEASURE, contender, rows, words];
  const { status, stdout, stderr } = spawnSync(process.execPath, args.map(String), { encoding: "utf8" });
  if (status === 0) return JSON.parse(stdout);
  if (stderr.includes("heap out of memory")) return undefined;
  throw new Error(`${contender} failed on ${rows} rows of ${words} words: ${stderr}`);
}

const shown = (value) =>
  value?.toLocaleString("en", { maximumSignificantDigits: 3 }) ?? `Doesn't fit a heap of ${HEAP_MB} MB`;

const lines = CASES.flatMap(([rows, words]) => {
  const kit = measure("kit", rows, words);
  const peer = measure("MiniSearch", rows, words);
  if (kit && peer && JSON.stringify(kit.hits) !== JSON.stringify(peer.hits)) {
    throw new Error(`The hits differ on ${rows} rows of ${words} words.`);
  }
  return Object.entries(FIGURES).map(([key, figure]) => ({
    Rows: rows.toLocaleString("en"),
    Words: words,
    Figure: figure,
    kit: shown(kit?.[key]),
    MiniSearch: shown(peer?.[key]),
    "MiniSearch against kit": kit && peer ? shown(peer[key] / kit[key]) : "",
  }));
});
printTable(lines);
