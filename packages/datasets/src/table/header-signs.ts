// Signs of what the first rows of a table are. Each compares a row with a sample of the rows below it.
import { type GridRow, isFilled } from "./find-header.js";

const USUAL_NAME =
  /^(id|text|label|labels|input|output|target|question|answer|prompt|response|category|class|name|sentence|message|title|description|score|intent|queue)\d?$/i;
const NUMBER = /^[-+−]?\p{Sc}?\d[\d.,' ]*(e[-+]?\d+)?%?$/iu;
const YEAR = /^(19|20)\d\d$/;
const UNIT =
  /^(\(.{1,20}\)|\[.{1,20}\]|[%‰]|\p{Sc}|°[CF]?|([kmcµμn]?(g|m|l|s|Pa|W|Wh|V|Hz|J|mol)|[mk]A|mL|dL|L|[kKMGT]B|h|min|sec|hrs?|hours|minutes|seconds|days|years|lbs?|oz|ft|in|mi|mph|rpm|bpm|ppm|mmHg|bar|psi|kcal|pcs|USD|EUR|GBP|JPY|CHF)[²³23]?(\/\p{L}{1,4}[²³23]?)?)$/u;
const NO_UNIT = /^([-–—]|units?:?|text|n\/a)?$/i;

const cellAt = (row: GridRow, place: number) => row.cells[place]?.trim() ?? "";
const columnAt = (rows: readonly GridRow[], place: number) => rows.map((row) => cellAt(row, place)).filter(isFilled);
const isWord = (cell: string) => /\p{L}/u.test(cell) && !NUMBER.test(cell);
const isNumeric = (column: readonly string[]) => column.length >= 2 && column.every((cell) => NUMBER.test(cell));
/** Two letters of a script without spaces count as a word. */
const wordCount = (cell: string) =>
  cell.slice(0, 500).match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]{1,2}|[^\s\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]+/gu)
    ?.length ?? 0;

/** The places where the row has something other than a number, above a column of numbers. */
function wordsOverNumbers(row: GridRow, below: readonly GridRow[]): number[] {
  return [...row.cells.keys()].filter((place) => {
    const cell = cellAt(row, place);
    return cell !== "" && !NUMBER.test(cell) && isNumeric(columnAt(below, place));
  });
}

/** Whether the row holds names: a usual one such as `label`, or a word above numbers. */
export function looksLikeHeader(row: GridRow, below: readonly GridRow[]): boolean {
  const isName = (place: number) =>
    USUAL_NAME.test(cellAt(row, place)) && !columnAt(below, place).includes(cellAt(row, place));
  return [...row.cells.keys()].some(isName) || wordsOverNumbers(row, below).length > 0;
}

function belongsTo(cell: string, column: readonly string[]): boolean {
  if (cell === "" || column.length === 0) return false;
  // A year is often the name of a column of amounts.
  if (YEAR.test(cell) && !column.some((other) => YEAR.test(other))) return false;
  if (column.includes(cell) || (NUMBER.test(cell) && column.every((other) => NUMBER.test(other)))) return true;
  // Dates and ids differ only in their digits.
  const shape = (text: string) => text.replace(/\d+/g, "0");
  if (column.every((other) => shape(other) === shape(cell))) return true;

  const words = wordCount(cell);
  const usual = column.map(wordCount).sort((a, b) => a - b)[column.length >> 1] ?? 0;
  return usual >= 2 && (words >= 4 || (words >= 2 && usual <= words + 1));
}

/** Whether a row that stands where the header should be is much like the rows below it. */
export function looksLikeExample(row: GridRow, sample: readonly GridRow[]): boolean {
  // Files that were joined repeat their header.
  const below = sample.filter((other) => row.cells.some((_cell, place) => cellAt(row, place) !== cellAt(other, place)));
  if (looksLikeHeader(row, below)) return false;
  return row.cells.some((_cell, place) => belongsTo(cellAt(row, place), columnAt(below, place)));
}

/** Whether the row has units, such as `kg` or `(ms)`, above numbers, and says nothing else. */
export function isUnitRow(row: GridRow, below: readonly GridRow[]): boolean {
  const cells = row.cells.map((cell) => cell.trim());
  return (
    cells.every((cell) => UNIT.test(cell) || NO_UNIT.test(cell)) &&
    wordsOverNumbers(row, below).some((place) => UNIT.test(cellAt(row, place)))
  );
}

/** Whether the header has gaps after a name, as merged cells leave, and the next row has a word in each. */
function fillsGaps(header: GridRow, next: GridRow): boolean {
  const first = header.cells.findIndex(isFilled);
  const gaps = [...next.cells.keys()].filter((place) => place > first && !cellAt(header, place) && cellAt(next, place));
  return gaps.length > 0 && next.cells.filter(isFilled).every((cell) => isWord(cell) && wordCount(cell) <= 4);
}

/** Whether `next` is surely the lower half of the header: it fills the header's gaps, and can't be an example. */
export function continuesHeader(header: GridRow, next: GridRow, below: readonly GridRow[]): boolean {
  if (below.length === 0 || !fillsGaps(header, next)) return false;
  if (next.cells.some((_cell, place) => columnAt(below, place).includes(cellAt(next, place)))) return false;
  const isMergedDown = (place: number) =>
    cellAt(header, place) !== "" && cellAt(next, place) === "" && columnAt(below, place).length === below.length;
  return [...header.cells.keys()].some(isMergedDown) || wordsOverNumbers(next, below).length > 0;
}

/** Whether the first row under the header may hold more names, descriptions or units, and no example. */
export function mayBeHeading(header: GridRow, next: GridRow, below: readonly GridRow[]): boolean {
  const places = [...next.cells.keys()].filter((place) => cellAt(next, place) !== "");
  const isOrdinary = (place: number) =>
    NUMBER.test(cellAt(next, place)) || columnAt(below, place).includes(cellAt(next, place));
  if (below.length < 2 || places.some(isOrdinary)) return false;

  const isName = (place: number) => {
    const words = cellAt(next, place).toLowerCase().split(/\s+/);
    const name = cellAt(header, place).toLowerCase();
    const isNameWord = (word: string) =>
      (USUAL_NAME.test(word) || (name.length > 2 && word === name)) &&
      !columnAt(below, place).some((cell) => cell.toLowerCase().includes(word));
    return words.every(isWord) && !/\d/.test(words.join("")) && words.length <= 4 && words.some(isNameWord);
  };
  const overNumbers = wordsOverNumbers(next, below);
  const isOnlyWord = overNumbers.length === 1 && !UNIT.test(cellAt(next, overNumbers[0] ?? 0));
  return (
    overNumbers.length > 1 ||
    (isOnlyWord && below.length > 2) ||
    fillsGaps(header, next) ||
    (places.length > 1 && places.every(isName))
  );
}
