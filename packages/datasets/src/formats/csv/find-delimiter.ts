import { isFilled } from "../../table/find-header.js";
import { splitRecords } from "./split-records.js";

/** A tie goes to the earlier, since text and numbers hold commas more often than semicolons or tabs. */
const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_LENGTH = 200_000;
const SAMPLE_ROWS = 50;

/** How many of the first records the delimiter splits into one and the same number of cells. */
function fit(sample: string, delimiter: string): number {
  const records = splitRecords(sample, delimiter, { to: SAMPLE_ROWS }).rows.filter(({ cells }) => cells.some(isFilled));
  const start = records.findIndex(({ cells }) => cells.length > 1);
  if (start < 0) return 0;
  const widths = records.slice(start).map(({ cells }) => cells.length);
  const agreeing = Math.max(...widths.map((width) => (width > 1 ? widths.filter((own) => own === width).length : 0)));
  if (start === 0) return agreeing;

  // The first line is either a title, or the header of a lone column whose sentences hold commas.
  const prose = records[start]?.cells[1]?.startsWith(" ") && !/\s/.test(records[0]?.cells[0]?.trim() ?? "");
  return !prose && agreeing >= 0.8 * widths.length && agreeing > start ? agreeing : 0;
}

/** Undefined for a file of one column. */
export function findDelimiter(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const fits = DELIMITERS.map((delimiter) => fit(sample, delimiter));
  const best = Math.max(...fits);
  return best > 0 ? DELIMITERS[fits.indexOf(best)] : undefined;
}
