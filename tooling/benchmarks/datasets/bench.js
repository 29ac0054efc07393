// `readDataset` on generated tickets, beside bare parsers, which neither detect a dialect nor check the labels.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeTable } from "@kit/sdk";
import { median, printTable } from "../table.js";

const MEASURE = fileURLToPath(new URL("measure.js", import.meta.url));
const ROWS = 100_000;
const ROUNDS = Number(process.argv[2] ?? 3);
const PEERS = {
  csv: ["csv-parse", "Papa Parse"],
  json: ["JSON.parse"],
  jsonl: ["JSON.parse"],
  xlsx: ["read-excel-file"],
};
const TEXTS = [
  "I was charged twice, and want a refund",
  'It says "no connection"\nand closes',
  "Où est ma facture de mars",
];

const ticket = (_, n) => ({
  id: String(n).padStart(7, "0"),
  text: `${TEXTS[n % 3]} (order ${n}). Please have a look at it today.`,
  queue: `queue_${n % 20}`,
});

const folder = mkdtempSync(join(tmpdir(), "kit-"));

/** Readers take turns, so that a busy spell on the machine falls on all of them. */
async function measure(format, size, readers) {
  const path = join(folder, `${size}.${format}`);
  await writeTable(path, { columns: ["id", "text", "queue"], rows: Array.from({ length: size }, ticket) });
  const once = (reader) => JSON.parse(execFileSync(process.execPath, [MEASURE, reader, path, String(size)]));
  const rounds = Array.from({ length: ROUNDS }, () => readers.map(once));
  return readers.map((reader, place) => {
    const middle = (key) => median(rounds.map((round) => round[place][key]));
    return {
      reader,
      fileMb: statSync(path).size / 1e6,
      seconds: middle("seconds"),
      cpu: middle("cpuSeconds"),
      mb: middle("addedMb"),
    };
  });
}

try {
  const lines = [];
  for (const [format, peers] of Object.entries(PEERS)) {
    const results = await measure(format, ROWS, ["kit", ...peers]);
    lines.push(
      ...results.map(({ reader, fileMb, seconds, cpu, mb }) => ({
        "100,000 rows": `${format}, ${fileMb.toFixed(1)} MB`,
        Reader: reader,
        Seconds: seconds.toFixed(2),
        "CPU seconds": cpu.toFixed(2),
        "Time against kit": (seconds / results[0].seconds).toFixed(2),
        "Added peak MB": mb.toFixed(0),
      })),
    );
  }
  printTable(lines);

  const growth = [];
  for (const size of [ROWS, 2 * ROWS, 4 * ROWS]) {
    const [{ seconds, mb }] = await measure("csv", size, ["kit"]);
    const per = (value) => (value * ROWS) / size;
    growth.push({
      "Rows of CSV": size.toLocaleString("en"),
      "Seconds per 100,000": per(seconds).toFixed(2),
      "Added peak MB per 100,000": per(mb).toFixed(0),
    });
  }
  printTable(growth);
} finally {
  rmSync(folder, { recursive: true });
}
