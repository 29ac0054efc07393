// kit's classifier beside scikit-learn's on public sets, and then on ever more rows. `accuracy` or `scale` runs one part.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createRandom } from "@kit/sdk";
import { runPython } from "../python.js";
import { percent, printTable } from "../table.js";
import { calibrationError, isRight, mean, readSet, SETS } from "./sets.js";

function runKit(rows) {
  const script = fileURLToPath(new URL("measure.js", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script], { input: JSON.stringify(rows), maxBuffer: 2 ** 26 }));
}

const runSklearn = (rows) => runPython(new URL("run_sklearn.py", import.meta.url), rows);

async function accuracy() {
  const table = [];
  for (const name of Object.keys(SETS)) {
    const rows = { train: await readSet(name, "train"), test: await readSet(name, "test") };
    for (const [library, run] of Object.entries({ kit: runKit, "scikit-learn": runSklearn })) {
      const { answers, fitSeconds, perSecond, fileMb } = await run(rows);
      const marked = answers.map(({ value, confidence }, index) => ({
        confidence,
        right: Number(isRight(value, rows.test[index].target)),
      }));
      table.push({
        Data: name,
        Library: library,
        Right: percent(mean(marked.map(({ right }) => right))),
        "Calibration error": percent(calibrationError(marked)),
        "CPU seconds to fit": fitSeconds.toFixed(2),
        "Predictions a second": Math.round(perSecond),
        "File, MB": fileMb?.toFixed(2) ?? "",
      });
    }
  }
  printTable(table);
}

/** Each row joins halves of two TREC questions of one label, and ends in a made-up word, so that new n-grams keep coming. */
async function scale() {
  const real = await readSet("TREC", "train");
  const random = createRandom(1);
  const any = (items) => items[Math.floor(random.next() * items.length)];
  const byLabel = new Map(real.map(({ target }) => [target, []]));
  for (const { input, target } of real) byLabel.get(target).push(input.split(" "));
  function generate() {
    const { target } = any(real);
    const first = any(byLabel.get(target));
    const second = any(byLabel.get(target));
    const word = Math.floor(random.next() * 36 ** 5).toString(36);
    return {
      input: [...first.slice(0, first.length >> 1), ...second.slice(second.length >> 1), word].join(" "),
      target,
    };
  }
  const table = [12_500, 25_000, 50_000, 100_000].map((length) => {
    const { fitSeconds, peakMb, fileMb } = runKit({
      train: Array.from({ length }, generate),
      test: real.slice(0, 500),
    });
    return {
      Rows: length,
      "CPU seconds to fit": fitSeconds.toFixed(1),
      "Peak memory added, MB": Math.round(peakMb),
      "File, MB": fileMb.toFixed(1),
    };
  });
  printTable(table);
}

const [part] = process.argv.slice(2);
if (part !== "scale") await accuracy();
if (part !== "accuracy") await scale();
