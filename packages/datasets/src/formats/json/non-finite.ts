import { createScanner } from "jsonc-parser";

/**
 * Python writes `NaN`, `Infinity` and `-Infinity`, which JSON lacks. This replaces each by a zero and spaces, so that the
 * text can be parsed and everything keeps its place. `words` has what stood at each of those places.
 */
export function maskNonFinite(text: string): { masked: string; words?: Map<number, string> } {
  if (!/NaN|Infinity/.test(text)) return { masked: text };
  const words = new Map<number, string>();
  const scanner = createScanner(text, true);
  let masked = "";
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const end = scanner.getPosition();
    let start = scanner.getTokenOffset();
    // The token of a string includes its quotes, so text never matches.
    if (!/^(NaN|Infinity)$/.test(text.slice(start, end))) continue;
    if (text[start] === "I" && text[start - 1] === "-") start--;
    words.set(start, text.slice(start, end));
    masked += text.slice(masked.length, start) + "0".padEnd(end - start);
  }
  return { masked: masked + text.slice(masked.length), words };
}
