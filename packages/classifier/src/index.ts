export type { ClassifierOptions } from "./fitting/training-set.js";
export type { Cascade, CascadeAnswer } from "./program/cascade.js";
export type { Classification, Classifier } from "./program/classifier.js";
export { loadProgram } from "./program/load-program.js";
export { trainClassifier } from "./train-classifier.js";
