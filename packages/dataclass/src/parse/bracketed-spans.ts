/** The outermost `{…}` and `[…]` of a text, and whether it ends inside one. Brackets within strings don't count. */
export function bracketedSpans(text: string): { spans: string[]; unclosed: boolean } {
  const spans: string[] = [];
  let depth = 0;
  let start = 0;
  let inString = false;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (inString) {
      if (character === "\\") index++;
      else if (character === '"') inString = false;
    } else if (character === "{" || character === "[") {
      if (depth++ === 0) start = index;
    } else if (depth > 0 && character === '"') {
      inString = true;
    } else if (depth > 0 && (character === "}" || character === "]") && --depth === 0) {
      spans.push(text.slice(start, index + 1));
    }
  }
  return { spans, unclosed: depth > 0 };
}
