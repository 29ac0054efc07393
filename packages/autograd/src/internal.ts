// For kit's own packages. It is no part of the public API, and may change in any release.
export { type TemplateBlock, type TemplatePart, type TemplateValue, templateTree } from "@kit/prompt/internal";
export { criticized, isDemos } from "./critic/criticized.js";
export { generateFitting, shortened } from "./critic/fit-context.js";
export { withoutThinking } from "./critic/read-feedback.js";
export { toGradients } from "./engine/backward.js";
export { type Outputs, toSeeds } from "./engine/seeds.js";
export { type BackwardContext, passThrough, type Step, through } from "./engine/step.js";
export { demosParameter, pickDemos } from "./generator/demos.js";
export { isGenerator } from "./generator/generator.js";
export { templateOf } from "./generator/instructions.js";
export { type RequestPlan, requestPlan } from "./generator/request-plan.js";
export { CHAT_INSTRUCTIONS, placedBy, type RoleBlock, roleBlocksOf, strayText } from "./generator/role-blocks.js";
export { refusedToWriteReasoning, thinkingSettings } from "./generator/ways-to-ask.js";
export {
  imagesIn,
  isImagePart,
  namedImages,
  replaceImages,
  splitImages,
  textAndImages,
  withImages,
} from "./images/images.js";
export { type ModelStepOptions, modelStep } from "./operations/model-step.js";
export { currentScope, inScope, scopedSignal } from "./programs/scope.js";
export { withTrainedValues } from "./programs/with-candidate.js";
export { describeProgram, mainModelOf, mapValues } from "./steps/describe-program.js";
export { labelAsOutput } from "./steps/label-as-output.js";
export { isCallOf, labelAsDemoOutput, labelRehearsal } from "./steps/labelled-demos.js";
export { declareStep, type RowView, trainingWarningsOf } from "./steps/program-step.js";
export { journalHashV1, progressHashV1 } from "./steps/version-1-hashes.js";
export { programIn, readProgramSource } from "./storage/load-program.js";
export { readProgramFile } from "./storage/program-file.js";
export { type TrainingRecord, trainingOf } from "./storage/training-record.js";
export { Parameter } from "./variables/parameter.js";
export { unwrap, unwrapInputs } from "./variables/unwrap.js";
export { Variable } from "./variables/variable.js";
