import { align, cellText } from "./align.js";

/** One call of a step, with its retries, in milliseconds from the start of the run. */
export interface StepSpan {
  step: string;
  startMs: number;
  endMs: number;
  failed: boolean;
}

/** All calls of the steps with one name. Calls overlap, so `totalMs` can exceed the time of the run. */
export interface StepTiming {
  step: string;
  calls: number;
  failed: number;
  totalMs: number;
  meanMs: number;
  maxMs: number;
}

export function timingsOf(spans: readonly StepSpan[]): StepTiming[] {
  const timings = new Map<string, StepTiming>();
  for (const { step, startMs, endMs, failed } of spans) {
    const timing = timings.get(step) ?? { step, calls: 0, failed: 0, totalMs: 0, meanMs: 0, maxMs: 0 };
    timing.calls++;
    timing.failed += Number(failed);
    timing.totalMs += endMs - startMs;
    timing.meanMs = timing.totalMs / timing.calls;
    timing.maxMs = Math.max(timing.maxMs, endMs - startMs);
    timings.set(step, timing);
  }
  return [...timings.values()];
}

const BARS = " ▁▂▃▄▅▆▇█";
const SLICES = 40;

/** A line for each step, with bars as high as the time that its calls spent in each slice of the run. */
export function drawTimeline(spans: readonly StepSpan[]): string {
  const totalMs = spans.reduce((latest, { endMs }) => Math.max(latest, endMs), 0);
  const sliceMs = totalMs / SLICES;
  const lines = timingsOf(spans).map(({ step, calls, failed, meanMs, maxMs }) => {
    const own = spans.filter((span) => span.step === step);
    const loads = Array.from({ length: SLICES }, (_, slice) => {
      const [from, to] = [slice * sliceMs, (slice + 1) * sliceMs];
      return own.reduce((sum, span) => sum + Math.max(0, Math.min(span.endMs, to) - Math.max(span.startMs, from)), 0);
    });
    const peak = Math.max(...loads) || 1;
    const bars = loads.map((load) => BARS[Math.ceil((load / peak) * (BARS.length - 1))]).join("");
    return [cellText(step, 40), `${calls}`, `${failed}`, meanMs.toFixed(1), maxMs.toFixed(1), bars];
  });
  const heading = ["step", "calls", "failed", "mean ms", "max ms", `0 to ${totalMs.toFixed(0)} ms`];
  return align([heading, ...lines], { headings: 1, right: [false, true, true, true, true, false] });
}
