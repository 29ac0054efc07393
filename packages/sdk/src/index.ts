export * from "@kit/agent";
export * from "@kit/autograd";
// This `loadProgram` takes the place of the one above. It does the same, and also rebuilds a classifier or a cascade.
export {
  type Cascade,
  type CascadeAnswer,
  type Classification,
  type Classifier,
  type ClassifierOptions,
  loadProgram,
  trainClassifier,
} from "@kit/classifier";
export * from "@kit/core";
export * from "@kit/dataclass";
export * from "@kit/datasets";
export * from "@kit/models";
export * from "@kit/prompt";
export * from "@kit/remote";
export * from "@kit/report";
export * from "@kit/retrieval";
export * from "@kit/task";
export * from "@kit/trainer";
