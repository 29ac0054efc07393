// For kit's own packages. It is no part of the public API, and may change in any release.
export { type CascadeOptions, type CascadeRow, type CascadeThreshold, cascadeThreshold } from "./cascade-threshold.js";
export { type DoubtfulLabel, type DoubtfulLabelOptions, doubtfulLabels } from "./doubtful-labels.js";
export { outOfFoldPredictions } from "./out-of-fold.js";
export { createCascade } from "./program/cascade.js";
export type { Prediction } from "./program/prediction.js";
export { callsNoModel, kindOf, kindOfValues, weightsOf } from "./program/program-kind.js";
