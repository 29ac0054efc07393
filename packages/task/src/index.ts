export { type InferredTask, type InferTaskOptions, inferTask } from "./infer-task.js";
export type { MetricName } from "./scoring/metric-names.js";
export type { TaskRow } from "./targets/read-targets.js";
export type { TargetKind } from "./targets/target.js";
