// Search efficiency on a simulated model. With --timed: kit and GEPA at 200 ms a reply. Otherwise all, and the plot.
import { writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { runPython } from "../python.js";
import { median, printTable } from "../table.js";
import { plot } from "./plot.js";
import { runAx } from "./run-ax.js";
import { runKit } from "./run-kit.js";
import { simulatedServer } from "./simulated-server.js";
import { createWorld } from "./world.js";

const { values: flags } = parseArgs({
  options: {
    timed: { type: "boolean" },
    seeds: { type: "string", default: "10" },
    from: { type: "string", default: "1" },
    only: { type: "string" },
  },
});
/** The budget, in runs of a row. */
const ROWS = 2000;

const kit = (strategy) => ["kit", (world, server) => runKit(strategy, world, server, ROWS)];
const gepa = (batch) => [
  "gepa",
  (world, { baseUrl }) => runPython(new URL("run_gepa.py", import.meta.url), { ...world, baseUrl, batch, rows: ROWS }),
];
const LIBRARIES = {
  "kit pareto": kit("pareto"),
  "kit random": kit("random"),
  "kit constrained": kit("constrained"),
  GEPA: gepa(),
  // This world rewards showing the optimiser many failures, so GEPA also runs with a large batch, from its best candidate.
  "GEPA, batch 40": gepa(40),
  Ax: ["ax", (world, server) => runAx(world, server, ROWS)],
};
const names = flags.only?.split(",") ?? (flags.timed ? ["kit pareto", "GEPA"] : Object.keys(LIBRARIES));
const seeds = Array.from({ length: Number(flags.seeds) }, (_, index) => index + Number(flags.from));

async function runOnce(name, seed, steps) {
  const [[format, run], world] = [LIBRARIES[name], createWorld(seed, steps)];
  const server = await simulatedServer(world, format, flags.timed ? 200 : 0);
  await run(world, server).finally(server.close);
  return { curve: server.curve(), ...server.state };
}

const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;
const scoreAt = ({ curve }, calls) => curve.findLast((point) => point.calls <= calls).score;
const percent = (scores) =>
  `${(100 * mean(scores)).toFixed(1)} ± ${(100 * Math.sqrt(mean(scores.map((score) => (score - mean(scores)) ** 2)))).toFixed(1)}`;
const ratio = (value) => (Number.isFinite(value) ? value.toFixed(2) : "never");
const spread = (values) => `${ratio(median(values))} (${ratio(Math.min(...values))} to ${ratio(Math.max(...values))})`;

const panels = [];
for (const steps of [1, 2]) {
  const runs = {};
  for (const name of names) runs[name] = await Promise.all(seeds.map((seed) => runOnce(name, seed, steps)));
  const calls = ROWS * steps;
  const unit = flags.timed ? "seconds" : "calls";
  // Seed by seed: what it took to reach the test score with which GEPA ended, as a share of GEPA's whole run.
  const toMatch = (name) =>
    runs[name].map(({ curve }, index) => {
      const gepa = runs.GEPA[index];
      return (
        (curve.find(({ score }) => score >= gepa.curve.at(-1).score)?.[unit] ?? Number.POSITIVE_INFINITY) / gepa[unit]
      );
    });

  const title = steps === 1 ? "One step" : "Two steps";
  printTable(
    names.map((name) => ({
      [title]: name,
      ...Object.fromEntries(
        [0.25, 0.5, 1].map((share) => [
          `At ${share * calls} calls`,
          percent(runs[name].map((run) => scoreAt(run, share * calls))),
        ]),
      ),
      ...(runs.GEPA && { [`Share of GEPA's ${unit} to reach its final score`]: spread(toMatch(name)) }),
    })),
  );
  const marks = Array.from({ length: 41 }, (_, index) => (index * calls) / 40);
  panels.push({
    title,
    calls,
    lines: names.map((name) => ({
      name,
      points: marks.map((at) => [at, mean(runs[name].map((run) => scoreAt(run, at)))]),
    })),
  });
}
if (!flags.timed && !flags.only)
  writeFileSync(new URL("../../../docs/images/search.svg", import.meta.url), plot(panels));
