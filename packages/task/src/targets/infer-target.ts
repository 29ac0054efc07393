import { InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import { isLabelMetric } from "../scoring/metric-names.js";
import { dateTarget } from "./dates.js";
import { closedLabels, labelListTarget, labelTarget } from "./labels.js";
import { isNumber, numberTarget } from "./numbers.js";
import { structureTarget } from "./structure.js";
import { type Column, isBlank, nullable, type Target, textOf } from "./target.js";
import { holdsCriteria, holdsSequences, isConstant, textKind } from "./text.js";

/** Up to this many different numbers are a scale or codes, such as ratings from 0 to 10. */
const MOST_NUMERIC_LABELS = 11;

const asText = (kind: Target["kind"]): Target => ({ kind, schema: { type: "string" }, read: textOf });

/** Whether values that repeat are labels, though they could be read as numbers or dates. */
function areCodes(labels: readonly string[], { metric }: Column): boolean {
  if (metric === "number" || metric === "date") return false;
  if (metric === "exact" || isLabelMetric(metric)) return true;
  const numbers = labels.filter(isNumber).length;
  return numbers > 0 && labels.length <= MOST_NUMERIC_LABELS && numbers >= labels.length - 1;
}

function criteriaTarget(column: Column): Target | undefined {
  const { name, texts, metric, warn } = column;
  if (!holdsCriteria(column)) return undefined;
  if (metric === "judge") return asText({ kind: "criteria" });
  if (isConstant(texts)) {
    throw new InputError(
      "invalid_target",
      `Every row has the same ${name}, "${excerpt(texts[0], 60)}", so there is no answer to learn. If it says what a good answer is like, give it as --rubric, and a judge will score by it.`,
    );
  }
  warn(
    `${name} reads like a rubric, such as "${excerpt(texts[0], 60)}", and not like answers. If so, add --rubric or --metric judge, and a judge will score by it.`,
  );
  return undefined;
}

/** The first reading that fits, from the most particular to free text. */
function readingOf(column: Column): Target {
  const { name, texts, warn } = column;
  const criteria = criteriaTarget(column);
  if (criteria) return criteria;
  if (holdsSequences(column))
    return { ...(structureTarget(column) ?? asText(textKind(texts))), kind: { kind: "sequence" } };

  const labels = closedLabels(texts);
  if (labels && areCodes(labels, column) && !/^[[{]/.test(labels[0] ?? "") && !labelListTarget(column))
    return labelTarget(labels, column);
  const isAlwaysSame = isConstant(texts) && texts.length === column.cells.length;
  if (isAlwaysSame) {
    warn(
      `Every row has the same ${name}, so a model that always gives it scores 100%. Add rows with other answers, or score by --rubric.`,
    );
  }
  // A list of one label would leave the model no way to be wrong, so it is asked for text.
  const otherwise = isAlwaysSame ? { kind: "label" as const, labels: texts.slice(0, 1) } : textKind(texts);
  return (
    dateTarget(column) ??
    labelListTarget(column) ??
    structureTarget(column) ??
    numberTarget(column) ??
    (labels ? labelTarget(labels, column) : asText(otherwise))
  );
}

/** What a column holds, judged by its values. */
export function inferTarget(column: Column): Target {
  const target = readingOf(column);
  const takesBlanks = target.kind.kind === "labels" || target.kind.nullable;
  return column.cells.some(isBlank) && !takesBlanks ? nullable(target) : target;
}
