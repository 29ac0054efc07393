import type { GridRow } from "../../table/find-header.js";

const QUOTE = 34;

/**
 * Splits text in which every quoted cell is closed properly, as it is in nearly all files. It jumps from one delimiter
 * to the next, which is several times faster than csv-parse's walk over each byte. For any other text it gives undefined.
 */
export function splitRegular(text: string, delimiter: string): GridRow[] | undefined {
  function find(mark: string, from: number): number {
    const place = text.indexOf(mark, from);
    return place < 0 ? text.length : place;
  }
  const rows: GridRow[] = [];
  // Each row gets a copy of this list. A list that grew cell by cell would keep spare room, in every row.
  const cells: string[] = [];
  let line = 1;
  let start = 0;
  // Both places are remembered until they are passed, so that no stretch of the text is searched twice.
  let nextDelimiter = -1;
  let lineEnd = -1;

  while (start < text.length) {
    const firstLine = line;
    let width = 0;
    lineEnd = find("\n", start);
    let end: number;
    do {
      if (text.charCodeAt(start) === QUOTE) {
        let closing = find('"', start + 1);
        let hasQuotes = false;
        while (text.charCodeAt(closing + 1) === QUOTE) {
          hasQuotes = true;
          closing = find('"', closing + 2);
        }
        if (closing === text.length) return undefined;
        for (; lineEnd < closing; line++) lineEnd = find("\n", lineEnd + 1);
        end = closing + 1;
        if (end !== lineEnd && text[end] !== delimiter) return undefined;
        const cell = text.slice(start + 1, closing);
        cells[width] = hasQuotes ? cell.split('""').join('"') : cell;
      } else {
        if (nextDelimiter < start) nextDelimiter = find(delimiter, start);
        end = Math.min(nextDelimiter, lineEnd);
        cells[width] = text.slice(start, end);
      }
      width++;
      start = end + 1;
    } while (end < lineEnd);
    rows.push({ line: firstLine, cells: cells.slice(0, width) });
    line++;
  }
  return rows;
}
