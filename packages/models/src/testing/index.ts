export { type ConformanceCheck, type ConformanceSubject, conformanceChecks } from "./conformance/conformance-checks.js";
export type { Answer, ReceivedRequest, Respond, WireResponse } from "./conformance/stage.js";
export { type ScriptedModel, type ScriptStep, scriptedModel } from "./scripted-model.js";
