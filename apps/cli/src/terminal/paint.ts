const CODES = { red: 31, yellow: 33 };

/** Colours text for a terminal, unless `NO_COLOR` is set. */
export function paint(colour: keyof typeof CODES, text: string, stream: { isTTY?: boolean } = process.stderr): string {
  const wanted = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== "dumb";
  return wanted ? `\x1b[${CODES[colour]}m${text}\x1b[39m` : text;
}
