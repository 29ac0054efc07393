import type { CandidateRecord, ChoiceEvent, OptimizeEvent, Progress } from "@kit/trainer";
import type { Display } from "../../terminal/display.js";
import { count, duration, percent, spending } from "../../terminal/format.js";

export function planLine({
  splits,
  budget,
  defaultBudget,
}: Omit<Extract<OptimizeEvent, { type: "plan" }>, "type">): string {
  const { calls, usd, seconds } = budget;
  const caps = [calls && count(calls, "call"), usd && `$${usd}`, seconds && duration(seconds)].filter(Boolean);
  const note = defaultBudget ? " (the default; set --max-calls or --max-cost)" : "";
  const rows = `Rows: ${splits.train} training, ${splits.val} validation, ${splits.test} test.`;
  return caps.length > 0 ? `${rows} Budget: ${caps.join(" and ")}${note}.` : rows;
}

function progressLine({ stage, step, best, usage, secondsLeft }: Progress): string {
  const parts = [
    stage === "test" ? "final test" : `step ${step} (${stage})`,
    best !== undefined && `best ${percent(best)}`,
    spending(usage),
    secondsLeft !== undefined && `up to ${duration(secondsLeft)} left`,
  ];
  return parts.filter(Boolean).join(" | ");
}

function candidateLine({ id, optimizer, summary, score, kept, reason }: CandidateRecord): string {
  const verdict = kept ? "kept   " : "dropped";
  const shown = score === undefined ? "-" : percent(score);
  return `${String(id).padStart(3)} ${shown.padStart(7)}  ${verdict}  ${optimizer ? `${optimizer}: ` : ""}${summary}${reason ? ` (${reason})` : ""}`;
}

export function showEvent(display: Display, event: ChoiceEvent): void {
  if (event.type === "plan") display.line(planLine(event));
  else if (event.type === "progress") display.status(progressLine(event), event.waitingFor);
  else if (event.type === "power" || event.type === "choice") display.line(event.message);
  else if (event.type === "candidate") display.line(candidateLine(event.candidate));
  else display.warn(event.message);
}
