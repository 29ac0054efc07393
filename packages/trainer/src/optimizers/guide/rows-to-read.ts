import type { Program } from "@kit/autograd";
import type { Row } from "../../data/example.js";
import { groupBy } from "../../data/stratified-order.js";
import { answerText, inputText } from "../text/row-text.js";

/** A training row as the writer of a guide sees it. */
export interface ShownRow {
  input: string;
  answer: string;
  images: readonly string[];
}

/** The tags around a row. */
const FRAME_CHARACTERS = 34;
/** Far more than fit in any request, so that a huge file is not written out in vain. */
const MOST_ROWS = 20_000;

export const charactersOf = (rows: readonly ShownRow[]) =>
  rows.reduce((total, { input, answer }) => total + input.length + answer.length + FRAME_CHARACTERS, 0);

/** The first rows that fit in so many characters, and at least one. */
export function rowsWithin(rows: readonly ShownRow[], characters: number): ShownRow[] {
  let left = characters;
  const end = rows.findIndex((row) => {
    left -= charactersOf([row]);
    return left < 0;
  });
  return rows.slice(0, end < 0 ? rows.length : Math.max(1, end));
}

/** The labelled rows, with the answers taken in turn, so that any first part of the list has the rare answers too. */
export function rowsToRead(program: Program, examples: readonly Row[]): ShownRow[] {
  const labelled = examples.filter(({ target }) => target !== undefined).slice(0, MOST_ROWS);
  const rows = labelled.map(({ input, target }) => {
    const { text, images } = inputText(program, input);
    return { input: text, answer: answerText(target), images };
  });
  return groupBy(rows, ({ answer }) => answer)
    .flatMap((members) => members.map((row, turn) => ({ row, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ row }) => row);
}

/** Rows with the same answer stand together, where what they share is easiest to see. */
export const byAnswer = (rows: readonly ShownRow[]) =>
  rows.toSorted((a, b) => Number(a.answer > b.answer) - Number(a.answer < b.answer));
