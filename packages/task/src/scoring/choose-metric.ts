import { InputError } from "@kit/core";
import type { Model } from "@kit/models";
import {
  balancedAccuracy,
  exactMatch,
  fieldMatch,
  judgeMetric,
  labelF1,
  labelPrecision,
  labelRecall,
  type Metric,
  macroF1,
  normalizedMatch,
  numberMatch,
  perField,
  setMatch,
  tokenF1,
} from "@kit/trainer";
import type { TargetKind } from "../targets/target.js";
import { isLabelMetric, type LabelMetricName, type MetricName } from "./metric-names.js";
import { amountMatch, dateMatch, exactSetMatch } from "./value-matches.js";

export interface ChosenMetric {
  metric: Metric;
  /** For people. */
  metricName: string;
}

type Kinds = Readonly<Record<string, TargetKind>>;

interface Match {
  make(field?: string): Metric;
  title: string;
}

const MATCHES = {
  exact: { make: exactMatch, title: "exact match" },
  normalized: { make: normalizedMatch, title: "match but for case and punctuation" },
  number: { make: numberMatch, title: "equal number" },
  date: { make: dateMatch, title: "equal date or time" },
  f1: { make: tokenF1, title: "word overlap (F1)" },
  set: { make: setMatch, title: "overlap of the labels (F1)" },
  fields: { make: fieldMatch, title: "F1 of the filled fields" },
} satisfies Record<string, Match>;

type MatchName = keyof typeof MATCHES;

function matchFor(target: TargetKind, name: MatchName | undefined): Match {
  if (target.kind === "labels" && name === "exact") return { make: exactSetMatch, title: "exactly the right labels" };
  if (target.kind === "labels" && name === "f1") return MATCHES.set;
  if (target.kind === "date" && (name ?? "date") === "date") {
    return { ...MATCHES.date, make: (field) => dateMatch(field, target.dayFirst) };
  }
  if (name) return MATCHES[name];
  switch (target.kind) {
    case "label":
      return MATCHES.exact;
    case "labels":
      return MATCHES.set;
    case "number":
      return MATCHES.number;
    case "amount":
      return { make: amountMatch, title: "equal number and unit" };
    case "structure":
      return MATCHES.fields;
    case "sequence":
      return { ...MATCHES.normalized, title: "the same words in the same order" };
    default:
      return target.kind === "text" && target.long ? MATCHES.f1 : MATCHES.normalized;
  }
}

/** The match that was named, or else the one that fits each target. Several targets count equally. */
function matchesFor(kinds: Kinds, name: MatchName | undefined): ChosenMetric {
  const columns = Object.keys(kinds);
  const fields = Object.entries(kinds).map(([column, kind]) => ({ column, ...matchFor(kind, name) }));
  if (name === "fields" || (fields.length === 1 && fields[0]?.make === fieldMatch)) {
    // The answer may have further fields, such as an explanation, which are no mistake.
    return { metric: fieldMatch(columns.length > 1 ? columns : columns[0]), metricName: MATCHES.fields.title };
  }
  if (fields.length <= 1) {
    const { make, title } = fields[0] ?? MATCHES[name ?? "exact"];
    return { metric: make(undefined), metricName: title };
  }
  return {
    metric: perField(Object.fromEntries(fields.map(({ column, make }) => [column, make]))),
    metricName: `the mean of ${fields.map(({ column, title }) => `${title} on ${column}`).join(" and ")}`,
  };
}

const ONE_LABEL = { precision: labelPrecision, recall: labelRecall, f1: labelF1 };

function labelMetric(name: LabelMetricName, kinds: Kinds): ChosenMetric {
  const columns = Object.keys(kinds);
  const [column] = columns;
  if (columns.length > 1) {
    const message = `--metric ${name} scores one column of labels. Give --target one of: ${columns.join(", ")}.`;
    throw new InputError("invalid_option", message);
  }
  if (name === "macro-f1") return { metric: macroF1(column), metricName: name };
  if (name === "balanced-accuracy") return { metric: balancedAccuracy(column), metricName: name };
  const [measure, ...label] = name.split(":");
  return { metric: ONE_LABEL[measure as keyof typeof ONE_LABEL](column, label.join(":")), metricName: name };
}

/** Without a model, a task can be described but not scored. */
function judgedBy(model: Model | undefined, rubric: string | undefined, kinds: Kinds): Metric {
  const targetsAre = Object.values(kinds).some(({ kind }) => kind === "criteria") ? "criteria" : "answers";
  if (model) return judgeMetric({ model, rubric, targetsAre });
  return () => {
    throw new InputError("invalid_option", "This task is scored by a judge. Give inferTask a model as judge.");
  };
}

/** The metric of that name for these targets. Without a name, each target gets the match that fits it. */
export function chooseMetric(
  kinds: Kinds,
  name: MetricName | undefined,
  { judge, rubric }: { judge?: Model; rubric?: string } = {},
): ChosenMetric {
  if (isLabelMetric(name)) return labelMetric(name, kinds);
  if (name !== "judge") return matchesFor(kinds, name);
  return {
    metric: judgedBy(judge, rubric, kinds),
    metricName: rubric === undefined ? "a model's judgement" : "a model's judgement by your rubric",
  };
}
