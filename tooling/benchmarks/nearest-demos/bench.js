// Finding the nearest demos by wording: `keywordRetriever` beside MiniSearch, which gives the same hits and scores.
// The argument is the heap in MB. MiniSearch needs several times the default for the largest case, and many minutes.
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

const shown = (value) => value.toLocaleString("en", { maximumSignificantDigits: 3 });

/** What a row took in the last case with the same contender and length. */
const mbPerRow = new Map();

/** Gives the figures, or in `missing` the reason why there are none. */
function measure(contender, rows, words) {
  // A heap that is nearly full collects garbage for many minutes before it gives up.
  const expectedMb = rows * (mbPerRow.get(`${contender} ${words}`) ?? 0);
  if (expectedMb > HEAP_MB)
    return { missing: `Not run: about ${shown(expectedMb)} MB, in a heap of ${HEAP_MB.toLocaleString("en")}` };

  const args = ["--expose-gc", `--max-old-space-size=${HEAP_MB}`, MEASURE, contender, rows, words];
  const { status, stdout, stderr } = spawnSync(process.execPath, args.map(String), { encoding: "utf8" });
  if (stderr.includes("heap out of memory"))
    return { missing: `Doesn't fit a heap of ${HEAP_MB.toLocaleString("en")} MB` };
  if (status !== 0) throw new Error(`${contender} failed on ${rows} rows of ${words} words: ${stderr}`);
  const figures = JSON.parse(stdout);
  mbPerRow.set(`${contender} ${words}`, figures.mb / rows);
  return figures;
}

const lines = CASES.flatMap(([rows, words]) => {
  const kit = measure("kit", rows, words);
  const peer = measure("MiniSearch", rows, words);
  const bothRan = !kit.missing && !peer.missing;
  if (bothRan && JSON.stringify(kit.hits) !== JSON.stringify(peer.hits)) {
    throw new Error(`The hits differ on ${rows} rows of ${words} words.`);
  }
  return Object.entries(FIGURES).map(([key, figure]) => ({
    Rows: rows.toLocaleString("en"),
    Words: words,
    Figure: figure,
    kit: kit.missing ?? shown(kit[key]),
    MiniSearch: peer.missing ?? shown(peer[key]),
    "MiniSearch against kit": bothRan ? shown(peer[key] / kit[key]) : "",
  }));
});
printTable(lines);
