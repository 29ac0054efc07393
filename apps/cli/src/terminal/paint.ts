import { type Screen, wrapped } from "./wrap.js";

const CODES = { red: 31, yellow: 33 };

/** Colours text for a terminal, unless `NO_COLOR` is set. */
function paint(colour: keyof typeof CODES, text: string, stream: Screen): string {
  const wanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return wanted ? `\x1b[${CODES[colour]}m${text}\x1b[39m` : text;
}

/** A message after its coloured label, wrapped to fit a terminal. */
export function labelled(colour: keyof typeof CODES, label: string, message: string, stream: Screen = process.stderr) {
  return paint(colour, label, stream) + wrapped(`${label} ${message}`, stream).slice(label.length);
}
