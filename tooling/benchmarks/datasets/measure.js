// One reading in a process of its own, so that its peak memory is its own.
import { readFileSync } from "node:fs";

const READERS = {
  async kit() {
    const { readDataset } = await import("@kit/sdk");
    return (path) => readDataset(path, { target: "queue" });
  },
  async "csv-parse"() {
    const { parse } = await import("csv-parse/sync");
    return (path) => parse(readFileSync(path), { columns: true });
  },
  async "Papa Parse"() {
    const { default: papa } = await import("papaparse");
    return (path) => papa.parse(readFileSync(path, "utf8"), { header: true, skipEmptyLines: true }).data;
  },
  "JSON.parse": () => (path) => {
    const text = readFileSync(path, "utf8");
    return path.endsWith(".json")
      ? JSON.parse(text)
      : text
          .trim()
          .split("\n")
          .map((line) => JSON.parse(line));
  },
  async "read-excel-file"() {
    const { readSheet } = await import("read-excel-file/node");
    return async (path) => (await readSheet(path)).slice(1);
  },
};

const [name, path, size] = process.argv.slice(2);
const read = await READERS[name]();
const [start, cpuBefore, memoryBefore] = [performance.now(), process.cpuUsage(), process.memoryUsage.rss()];
const rows = await read(path);
const { user, system } = process.cpuUsage(cpuBefore);
const seconds = (performance.now() - start) / 1000;

if (rows.length !== Number(size)) throw new Error(`${name} read ${rows.length} rows of ${path}, not ${size}.`);
const addedMb = (process.resourceUsage().maxRSS * 1024 - memoryBefore) / 1e6;
console.log(JSON.stringify({ seconds, cpuSeconds: (user + system) / 1e6, addedMb }));
