const autograd = ["core", "prompt", "dataclass", "models", "retrieval"];
const trainer = [...autograd, "autograd", "classifier"];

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
  classifier: [...autograd, "autograd"],
  trainer,
  task: [...trainer, "trainer"],
  report: ["core", "trainer"],
  remote: [...trainer, "trainer"],
  queue: [...trainer, "trainer"],
  sdk: [...trainer, "datasets", "agent", "trainer", "task", "report", "remote"],
};

/** The packages that `@kit/<name>` may import, or undefined when it has no place in the layers. */
export function allowedImports(name) {
  return name.startsWith("provider-") ? ["core", "models"] : LAYERS[name];
}

/** The trainer's folders, from the lowest layer up. A folder may import only those on earlier lines. */
const TRAINER_FOLDERS = [
  ["data", "scoring", "budget"],
  ["evaluation"],
  ["optimizers", "labels"],
  ["search"],
  ["run-folder"],
  ["optimize"],
  ["selection", "loop"],
];

/** The folders that a folder of the trainer may import, or undefined when it has no place in the layers. */
export function allowedTrainerFolders(folder) {
  const layer = TRAINER_FOLDERS.findIndex((folders) => folders.includes(folder));
  return layer < 0 ? undefined : [folder, ...TRAINER_FOLDERS.slice(0, layer).flat()];
}
