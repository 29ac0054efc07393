import { textAndImages } from "@kit/autograd/internal";
import type { Row } from "./example.js";

/** The `count` rows whose length is nearest to the mean, for estimates that one very long row must not spoil. */
export function typicalRows(rows: readonly Row[], count: number): Row[] {
  const sized = rows.map((row) => ({ row, length: textAndImages(row.programInput).text.length }));
  const mean = sized.reduce((total, { length }) => total + length, 0) / sized.length;
  sized.sort((a, b) => Math.abs(a.length - mean) - Math.abs(b.length - mean));
  return sized.slice(0, count).map(({ row }) => row);
}
