import { imagePlaceholder, replaceImageData, toText } from "@kit/core/internal";
import type { OptimizeResult } from "./result.js";

/** The longest `data:` URL that is kept as a picture, and the most characters that all such URLs may have together. */
const LONGEST_PICTURE = 256_000;
const ALL_PICTURES = 4_000_000;

/**
 * A result with a placeholder for each `data:` image, so that it stays small. The test rows' inputs keep those
 * images that fit the limits above, for the report to show. Rows whose score changed come first.
 */
export function withFewImages<R extends Pick<OptimizeResult, "testRows">>(result: R): R {
  const whole = toText(result);
  if (replaceImageData(whole, () => "") === whole) return result;

  let room = ALL_PICTURES;
  function keepIfRoom(url: string): string {
    if (url.length > Math.min(LONGEST_PICTURE, room)) return imagePlaceholder(url);
    room -= url.length;
    return url;
  }
  const abridged: R = JSON.parse(replaceImageData(whole));
  const rows = result.testRows.map(({ input, before, after }, index) => ({
    input,
    index,
    changed: before.score !== after.score,
  }));
  for (const { input, index } of rows.sort((a, b) => Number(b.changed) - Number(a.changed))) {
    Object.assign(abridged.testRows[index] as object, JSON.parse(replaceImageData(toText({ input }), keepIfRoom)));
  }
  return abridged;
}
