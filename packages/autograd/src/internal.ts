// For kit's own packages. It is no part of the public API, and may change in any release.
export { criticized, isDemos } from "./critic/criticized.js";
export { generateFitting, shortened } from "./critic/fit-context.js";
export { toGradients } from "./engine/backward.js";
export { type Outputs, toSeeds } from "./engine/seeds.js";
export { type BackwardContext, passThrough, type Step } from "./engine/step.js";
export { demosParameter, pickDemos } from "./generator/demos.js";
export { isGenerator } from "./generator/generator.js";
export { type ModelStepOptions, modelStep } from "./operations/model-step.js";
export { withTrainedValues } from "./programs/with-candidate.js";
export { describeProgram, mainModelOf, mapValues } from "./steps/describe-program.js";
export { labelAsOutput } from "./steps/label-as-output.js";
export { isCallOf, labelAsDemoOutput, labelRehearsal } from "./steps/labelled-demos.js";
export { declareStep, type RowView } from "./steps/program-step.js";
export { journalHashV1, progressHashV1 } from "./steps/version-1-hashes.js";
export { trainingOf } from "./storage/training-record.js";
export { Parameter } from "./variables/parameter.js";
export { unwrap } from "./variables/unwrap.js";
export { Variable } from "./variables/variable.js";
