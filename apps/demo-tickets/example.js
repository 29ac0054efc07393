// The README's example, on this folder's tickets. It runs live: node apps/demo-tickets/example.js [model.gguf]
import { fileURLToPath } from "node:url";
import { local } from "@kit/provider-local";
import { exactMatch, generator, optimize, readDataset } from "@kit/sdk";
import { z } from "zod";

const triage = generator({
  model: local(process.argv[2]),
  instructions: "Route the support ticket.",
  input: z.object({ text: z.string() }),
  output: z.object({ queue: z.enum(["billing", "bug", "account"]) }),
});

console.log((await triage({ text: "I was charged twice" })).value);

const result = await optimize(triage, {
  data: await readDataset(fileURLToPath(new URL("tickets.csv", import.meta.url)), { target: "queue" }),
  metric: exactMatch("queue"),
  budget: { calls: 400 },
  dir: "runs/triage",
});

console.log(result.test);
