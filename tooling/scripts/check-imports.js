import { importFaults } from "./import-faults.js";
import { root } from "./run.js";

const faults = importFaults(root);
console.error(faults.length > 0 ? faults.join("\n") : "Imports follow the layers.");
process.exitCode = faults.length > 0 ? 1 : 0;
