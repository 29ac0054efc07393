const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const SIGNED_NUMBER = /^[-+]\d+([.,]\d+)*(e[-+]?\d+)?%?$/i;

function formatCell(cell: string): string {
  const text = FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  // Every delimiter is quoted, since a spreadsheet splits at that of its own country, whichever the file uses.
  return /[",;|\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function formatCsv(grid: readonly (readonly string[])[], delimiter: string): string {
  return grid.map((cells) => `${cells.map(formatCell).join(delimiter)}\n`).join("");
}
