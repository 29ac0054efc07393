// One measurement in a process of its own, so that no contender warms or fills the heap for another.
import { CONTENDERS, expectedSum } from "./contenders.js";

const [name, size] = process.argv.slice(2);
const count = Number(size);
const contender = await CONTENDERS[name]();

function* items() {
  for (let item = 0; item < count; item++) yield item;
}

const start = performance.now();
const outputs = await contender(items());
let sum = 0;
if (Array.isArray(outputs)) for (const output of outputs) sum += output;
else for await (const output of outputs) sum += output;
const seconds = (performance.now() - start) / 1000;

if (sum !== expectedSum(count)) throw new Error(`${name} gave the sum ${sum}, not ${expectedSum(count)}.`);
console.log(JSON.stringify({ rate: count / seconds, peakMb: process.resourceUsage().maxRSS / 1024 }));
