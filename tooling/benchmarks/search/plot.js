const COLOURS = ["#0b62d6", "#7aa7e0", "#2f9e8f", "#d9480f", "#e8a060", "#8b5cf6"];
const [WIDTH, HEIGHT, LEFT, TOP] = [360, 220, 45, 30];

function panel({ title, calls, lines }, index) {
  const x = (value) => (LEFT + (WIDTH * value) / calls).toFixed(1);
  const y = (score) => (TOP + HEIGHT * (1 - score)).toFixed(1);
  const quarters = [0, 0.25, 0.5, 0.75, 1];
  return [
    `<g transform="translate(${index * (WIDTH + LEFT + 30)})"><text x="${LEFT}" y="18" font-weight="bold">${title}</text>`,
    ...quarters.map(
      (share) =>
        `<path d="M${x(0)} ${y(share)}H${x(calls)}" stroke="#ddd"/><text x="${LEFT - 6}" y="${y(share)}" dy="4" text-anchor="end">${share * 100}%</text>`,
    ),
    ...quarters.map(
      (share) => `<text x="${x(share * calls)}" y="${y(0)}" dy="16" text-anchor="middle">${share * calls}</text>`,
    ),
    ...lines.map(
      ({ points }, line) =>
        `<polyline fill="none" stroke="${COLOURS[line]}" stroke-width="2" points="${points.map(([at, score]) => `${x(at)},${y(score)}`).join(" ")}"/>`,
    ),
    "</g>",
  ].join("\n");
}

/** Mean test score against task-model calls, a panel for each world. */
export function plot(panels) {
  const legend = panels[0].lines.map(
    ({ name }, line) =>
      `<text x="${LEFT + line * 110}" y="300" fill="${COLOURS[line]}" font-weight="bold">${name}</text>`,
  );
  const title = "Simulation: test score against task-model calls";
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${panels.length * (WIDTH + LEFT + 30)} 315" font-family="sans-serif" font-size="12" role="img">
<title>${title}</title><rect width="100%" height="100%" fill="#fff"/>
${[...panels.map(panel), ...legend].join("\n")}
<text x="${LEFT}" y="283">${title}</text></svg>\n`;
}
