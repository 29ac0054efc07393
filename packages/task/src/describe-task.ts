import { excerpt, isRecord, toText } from "@kit/core/internal";
import { isEmpty } from "@kit/trainer/internal";
import type { InferredTask } from "./infer-task.js";
import type { TargetKind } from "./targets/target.js";

type Described = Pick<InferredTask, "inputs" | "images" | "targets" | "metricName" | "commonest">;

function describeKind(target: TargetKind): string {
  switch (target.kind) {
    case "label":
      return target.labels.length === 1 ? "always the same" : `one of ${target.labels.length} labels`;
    case "labels":
      return target.labels.length > 0 ? `a list out of ${target.labels.length} labels` : "a list of labels";
    case "number":
      return target.worked
        ? "the number that ends the worked answer"
        : `a number${target.unit ? ` in ${target.unit}` : ""}`;
    case "amount":
      return "a number with its unit";
    case "date":
      return `a date or time, as ${target.form}`;
    case "structure":
      return "fields to extract";
    case "sequence":
      return "the input's words in another order";
    case "criteria":
      return "criteria for the judge";
    default:
      return "free text";
  }
}

/** What a program that reads nothing would score, as a sentence without its full stop. */
export function describeCommonest({ answer, score }: NonNullable<Described["commonest"]>): string {
  const values = isRecord(answer) ? Object.values(answer) : [];
  const shown = isEmpty(answer) ? "an empty one" : `"${excerpt(toText(values.length === 1 ? values[0] : answer), 50)}"`;
  return `Always giving the commonest answer, ${shown}, would score ${(100 * score).toFixed(1)}%`;
}

/** What the task was taken to be, for people. */
export function describeTask({ inputs, images, targets, metricName, commonest }: Described): string {
  const shownInputs = inputs.map((name) => (images.includes(name) ? `${name} (an image)` : name));
  const shownTargets = Object.entries(targets).map(
    ([name, kind]) => `${name} (${describeKind(kind)}${kind.nullable ? ", or none" : ""})`,
  );
  return [
    `Input: ${shownInputs.join(", ")}.`,
    `Target: ${shownTargets.join(", ") || "none"}.`,
    `Metric: ${metricName}.`,
    ...(commonest ? [`${describeCommonest(commonest)}.`] : []),
  ].join(" ");
}
