// Score against cost. Places are percentages, so the chart fits any screen and its text keeps its size.
import type { SavedResult } from "@kit/trainer";
import { type Html, html } from "../page/html.js";
import { dollars, percent } from "../page/wording.js";

export type Choice = NonNullable<SavedResult["choices"]>[number];

/** The width of a column for the choices that cost nothing, and of one for those whose cost is unknown. */
const COLUMN = 20;
/** Marks that are nearer than this in both directions would cover each other on a phone. */
const NEAREST = { x: 7.5, y: 8 };
/** The room that a character of an axis's label needs on a phone. */
const CHARACTER = 3;

const at = (place: number) => `${place.toFixed(2)}%`;

/** Prices differ by factors, so the axis is logarithmic. Zero and an unknown price have no place on it, and get columns. */
function costAxis(choices: readonly Choice[]) {
  const costs = choices.map(({ usdPer1000 }) => usdPer1000);
  const powers = costs.flatMap((usd) => (usd ? Math.log10(usd) : []));
  const column = powers.length > 0 ? COLUMN : 50;
  const left = costs.includes(0) ? column : 0;
  const right = costs.includes(null) ? 100 - column : 100;
  const lowest = Math.floor(Math.min(...powers));
  const span = Math.max(1, Math.ceil(Math.max(...powers)) - lowest);
  const placeOf = (power: number) => left + (right - left) * (0.08 + (0.8 * (power - lowest)) / span);
  const x = (usd: number | null) =>
    usd === null ? (right + 100) / 2 : usd === 0 ? left / 2 : placeOf(Math.log10(usd));

  const label = (power: number) => `$${(10 ** power).toFixed(Math.max(0, -power))}`;
  const marked = powers.length > 0 ? Array.from({ length: span + 1 }, (_power, step) => lowest + step) : [];
  const stride = Math.ceil((CHARACTER * label(lowest).length) / (placeOf(lowest + 1) - placeOf(lowest)));
  const ticks = [
    ...(left > 0 ? [{ place: x(0), text: "$0" }] : []),
    ...marked
      .filter((_power, step) => step % stride === 0)
      .map((power) => ({ place: placeOf(power), text: label(power) })),
    ...(right < 100 ? [{ place: x(null), text: "unknown" }] : []),
  ];
  return {
    x,
    ticks,
    grid: marked.map(placeOf),
    borders: [...new Set([left, right])].filter((place) => place > 0 && place < 100),
  };
}

/** Whole percentages that hold every interval. */
function scoreAxis(choices: readonly Choice[]) {
  const low = 100 * Math.min(...choices.map(({ interval, test }) => Math.min(interval.low, test)));
  const high = 100 * Math.max(...choices.map(({ interval, test }) => Math.max(interval.high, test)));
  const tick = [1, 2, 5, 10].find((size) => (high - low) / size <= 5) ?? 20;
  const bottom = Math.min(100 - tick, tick * Math.floor(low / tick));
  const count = Math.max(1, Math.ceil((high - bottom) / tick - 1e-9));
  return {
    y: (score: number) => 100 - (100 * (100 * score - bottom)) / (count * tick),
    ticks: Array.from({ length: count + 1 }, (_tick, index) => bottom + index * tick),
  };
}

/** Moves each mark sideways until it covers no earlier one. */
function spread(wanted: readonly { x: number; y: number }[]): { x: number; y: number }[] {
  const placed: { x: number; y: number }[] = [];
  for (const { x, y } of wanted) {
    const isFree = (place: number) =>
      placed.every((other) => Math.abs(other.x - place) >= (Math.abs(other.y - y) < NEAREST.y ? NEAREST.x : 1.5));
    const shifts = Array.from({ length: 60 }, (_shift, step) => (step % 2 ? 1 : -1) * Math.ceil(step / 2));
    placed.push({
      x: shifts.map((shift) => x + shift).find((place) => place > 2 && place < 100 && isFree(place)) ?? x,
      y,
    });
  }
  return placed;
}

/** Each choice is a mark with its number in the list, on a line for its interval. */
export function choicesChart(choices: readonly Choice[], recommended: string | undefined): Html {
  const cost = costAxis(choices);
  const { y, ticks } = scoreAxis(choices);
  const places = spread(choices.map(({ usdPer1000, test }) => ({ x: cost.x(usdPer1000), y: y(test) })));
  const facts = ({ name, test, usdPer1000 }: Choice) => `${name}: ${percent(test)}, cost ${dollars(usdPer1000)}`;
  const marks = choices.map((choice, index) => {
    const { name, test, interval } = choice;
    const x = at(places[index]?.x ?? 0);
    return html`<g class="mark ${name === recommended && "recommended"}"><title>${facts(choice)}</title><line class="interval" x1="${x}" x2="${x}" y1="${at(y(interval.low))}" y2="${at(y(interval.high))}"/><circle cx="${x}" cy="${at(y(test))}" r="10"/><text x="${x}" y="${at(y(test))}" dy="4.5" text-anchor="middle">${index + 1}</text></g>`;
  });
  const summary = `Test score against the cost of 1,000 rows. ${choices.map(facts).join("; ")}.`;

  return html`<svg class="chart choices" role="img" aria-label="${summary}">${[
    ticks.map(
      (score) =>
        html`<line x1="0" x2="100%" y1="${at(y(score / 100))}" y2="${at(y(score / 100))}"/><text x="-8" y="${at(y(score / 100))}" dy="4" text-anchor="end">${score}%</text>`,
    ),
    cost.grid.map((place) => html`<line x1="${at(place)}" x2="${at(place)}" y1="0" y2="100%"/>`),
    cost.borders.map((place) => html`<line class="apart" x1="${at(place)}" x2="${at(place)}" y1="0" y2="100%"/>`),
    cost.ticks.map(
      ({ place, text }) => html`<text x="${at(place)}" y="100%" dy="22" text-anchor="middle">${text}</text>`,
    ),
    html`<text x="50%" y="100%" dy="42" text-anchor="middle">Dollars for 1,000 rows</text>`,
    marks,
  ]}</svg>`;
}
