// kit's classifier on one set of rows, in a process of its own, so that its CPU time and its memory are its own.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { saveProgram, trainClassifier } from "@kit/sdk";

const PREDICTIONS = 20_000;

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const { train, test } = await json(process.stdin);
const mbBefore = process.memoryUsage.rss() / 1e6;
const fitStart = cpuSeconds();
const program = await trainClassifier(train);
const fitSeconds = cpuSeconds() - fitStart;
const peakMb = (process.resourceUsage().maxRSS * 1024) / 1e6 - mbBefore;

const answers = [];
for (const { input } of test) {
  const { value, confidence } = await program(input);
  answers.push({ value, confidence });
}
const predictionStart = cpuSeconds();
for (let count = 0; count < PREDICTIONS; count++) await program(test[count % test.length].input);
const perSecond = PREDICTIONS / (cpuSeconds() - predictionStart);

const folder = mkdtempSync(join(tmpdir(), "kit-classifier-"));
await saveProgram(program, join(folder, "program.json"));
const fileMb = statSync(join(folder, "program.json")).size / 1e6;
rmSync(folder, { recursive: true });
console.log(JSON.stringify({ answers, fitSeconds, perSecond, peakMb, fileMb }));
