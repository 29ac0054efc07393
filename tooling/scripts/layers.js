const autograd = ["core", "prompt", "dataclass", "models", "retrieval"];
const trainer = [...autograd, "autograd"];

/** Which `@kit/*` packages each library package may import. Apps and tooling may import any of them. */
const LAYERS = {
  core: [],
  prompt: ["core"],
  dataclass: ["core"],
  datasets: ["core"],
  models: ["core"],
  retrieval: ["core", "models"],
  autograd,
  agent: [...autograd, "autograd"],
  trainer,
  report: ["core", "trainer"],
  remote: [...trainer, "trainer"],
  queue: [...trainer, "trainer"],
  sdk: [...trainer, "datasets", "agent", "trainer", "report", "remote"],
};

/** The packages that `@kit/<name>` may import, or undefined when it has no place in the layers. */
export function allowedImports(name) {
  return name.startsWith("provider-") ? ["core", "models"] : LAYERS[name];
}
