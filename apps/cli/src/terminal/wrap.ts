export type Screen = Partial<Pick<NodeJS.WriteStream, "isTTY" | "columns">>;

const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;

const widthOf = (text: string) => [...text.replace(/\p{M}/gu, "")].length + (text.match(WIDE)?.length ?? 0);

/** Later lines start under the text: after the line's own indent, or after a short name and its gap. */
function wrapLine(line: string, columns: number): string {
  const lead = widthOf(/^ *\S+(?: \S+)* {2,}|^ */.exec(line)?.[0] ?? "");
  const indent = " ".repeat(lead <= columns / 3 ? lead : 2);
  const lines: string[] = [];
  let current = "";
  for (const word of line.match(/ *[^ ]+/g) ?? []) {
    if (current === "" || widthOf(current + word) <= columns) {
      current += word;
      continue;
    }
    lines.push(current);
    // A path or a URL that is too long for any line stays whole, so that it can be copied.
    const bare = word.trimStart();
    current = widthOf(indent + bare) <= columns ? indent + bare : bare;
  }
  return [...lines, current].join("\n");
}

/** The text with its lines broken at spaces to fit a terminal. A file or a pipe gets it unchanged. */
export function wrapped(text: string, { isTTY, columns }: Screen = process.stdout): string {
  if (!isTTY || !columns) return text;
  const lines = text.split("\n");
  return lines.map((line) => (widthOf(line) <= columns ? line : wrapLine(line, columns))).join("\n");
}

/** Prints a command's result. JSON is never wrapped. */
export const printResult = (text: string, { json }: { json?: boolean }) => console.log(json ? text : wrapped(text));
