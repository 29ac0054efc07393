import { join } from "node:path";
import type { ChoiceResult } from "@kit/trainer";
import { describeBaselines } from "@kit/trainer/internal";
import { count, dollars, percent, printable, spending } from "../../terminal/format.js";
import { factLines, gridLines } from "../../terminal/layout.js";
import { breakdownLines, closingFacts, type RunFiles } from "./output.js";

type Choice = ChoiceResult["choices"][number];

const range = ({ interval }: Choice) => `${percent(interval.low)} to ${percent(interval.high)}`;

function reasonFor({ kind, usdPer1000 }: Choice): string {
  if (usdPer1000 !== null) return "It is the cheapest choice that comes close to the best on the validation rows.";
  return kind === "cascade"
    ? "No choice that comes close to the best on the validation rows has a known price. This one spares its model some calls."
    : "It is the best on the validation rows, and no choice near it has a known price.";
}

function verdict({ choices, recommended, splits, objective, test }: ChoiceResult): string[] {
  const chosen = choices.find(({ name }) => name === recommended) as Choice;
  const rows = `${count(splits.test, "test row")}${objective === "mean" ? "" : `, by ${objective}`}`;
  const score = `scores ${percent(chosen.test)} on ${rows} (95% interval ${range(chosen)}).`;
  if (choices.length === 1 && chosen.kind !== "classifier") return [`${recommended} ${score}`];
  if (choices.length === 1) {
    const doubt = "These rows don't show that it beats always giving the commonest answer.";
    return [`The classifier ${score}`, ...(test.significant ? [] : [doubt])];
  }
  const why = reasonFor(chosen);
  const start =
    chosen.kind === "classifier" ? `The starting prompt on ${choices[0]?.name}` : "Its model's starting prompt";
  return [`Recommended: ${recommended}, which ${score}`, why, `${start} scores ${percent(test.before)}.`];
}

/** The score's parts, with what their arrows mean, since a choice has no prompt before and after. */
function labelledBreakdown(result: ChoiceResult): string[] {
  const lines = breakdownLines(result);
  if (lines.length === 0) return [];
  const hasModel = result.choices.some(({ kind }) => kind === "model");
  const start = hasModel ? "the starting prompt" : "the commonest answer";
  return ["", `Each arrow leads from ${start} to ${hasModel ? "the recommended choice" : "the classifier"}.`, ...lines];
}

function choiceLines({ choices, recommended, declinedCascades }: ChoiceResult, dir: string): string[] {
  if (choices.length === 1) return [];
  const rows = choices.map((choice) => {
    const { name, validation, test, usdPer1000, folder } = choice;
    const mark = name === recommended ? "*" : "";
    return [mark, name, percent(validation), percent(test), range(choice), dollars(usdPer1000), join(dir, folder)];
  });
  const notes = choices.flatMap(({ name, dropped, classifierShare }) => [
    ...(dropped ? [`The search for ${name} ended early: ${dropped}.`] : []),
    ...(classifierShare === undefined
      ? []
      : [`In the ${name}, the classifier answers ${percent(classifierShare)} of the rows.`]),
  ]);
  return [
    "",
    ...gridLines([["", "Choice", "Validation", "Test", "95% interval", "1,000 rows", "Folder"], ...rows], 200),
    "",
    ...notes,
    ...declinedCascades.map(({ model, reason }) => `There is no cascade to ${model}: ${reason}.`),
  ];
}

/** A choice, or a lone classifier, for a person: the recommendation first. */
export function describeChoice(result: ChoiceResult, files: RunFiles): string {
  const { after } = result.usdPer1000;
  const facts = {
    Spent: spending(result.usage),
    "In use":
      after === null
        ? "the cost is unknown, since kit has no price for the program's calls"
        : `${dollars(after)} for 1,000 rows`,
    ...closingFacts(result, files),
  };
  const lines = [
    ...verdict(result),
    ...describeBaselines(result),
    ...labelledBreakdown(result),
    ...choiceLines(result, files.dir),
  ];
  return printable(["", ...lines, "", ...factLines(facts)].join("\n").replace(/\n{3,}/g, "\n\n"));
}
