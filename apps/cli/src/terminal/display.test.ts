import { expect, test, vi } from "vitest";
import { showEvent } from "../commands/optimize/show-event.js";
import { createDisplay } from "./display.js";
import { progressBar } from "./format.js";

function screen(isTTY) {
  vi.stubEnv("TERM", "xterm");
  const written = [];
  return { written, display: createDisplay({ isTTY, columns: 100, write: (text) => written.push(text) }) };
}

test("progress shows the step, the best score, calls, cost and time left", () => {
  const { written, display } = screen(false);
  const usage = { calls: 1200, cachedCalls: 0, usd: 0.42 };
  showEvent(display, { type: "progress", stage: "demos", step: 3, best: 0.815, usage, secondsLeft: 240 });
  expect(written).toEqual(["step 3 (demos) | best 81.5% | 1,200 calls, $0.42 | up to 4 min left\n"]);
});

test("on a terminal the status stays below the lines, and a reply's escape codes are not obeyed", () => {
  const { written, display } = screen(true);
  display.status("working");
  display.line("a \x1b[2J reply");
  display.clear();
  expect(written).toEqual(["\r\x1b[2Kworking", "\r\x1b[2Ka \ufffd[2J reply\nworking", "\r\x1b[2K"]);
});

test.each([
  ["", "\x1b[33mwarning:\x1b[39m x\n"],
  ["1", "warning: x\n"],
])("with NO_COLOR=%j a terminal gets %j", (value, line) => {
  vi.stubEnv("NO_COLOR", value);
  const { written, display } = screen(true);
  display.warn("x");
  expect(written).toEqual([line]);
});

test("a download shows as a bar", () => {
  expect(progressBar(250e6, 1000e6)).toBe("[#####---------------] 250 of 1000 MB");
});
