/** Each opening quote, with the quotes that may close it. */
export const QUOTES: Record<string, string> = { '"': '"', "'": "'", "“": '”"', "”": "”", "‘": "’" };

const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const KEY = String.raw`(?:["'“][^"\n]{0,200}["'”]|[\p{L}_$][\p{L}\d_$-]{0,200})\s*:`;
const ENDING = String.raw`\s*(?:$|[}\]]|/[/*])|\s+#`;

/** What may follow a closing quote, by where the string stands. */
const FOLLOWERS = {
  key: /(?:)/y,
  field: new RegExp(String.raw`${ENDING}|\s*[,;]\s*(?:$|["'“},#/]|\d+\s*:|${KEY})|\s*${KEY}`, "uy"),
  item: new RegExp(String.raw`${ENDING}|\s*,|\s+["'“]`, "uy"),
};

export type Place = keyof typeof FOLLOWERS;

export interface StringReading {
  value: string;
  end: number;
  /** `unclear` when its quotes or backslashes can be read in more than one way. */
  state: "closed" | "open" | "unclear";
  notes: Set<string>;
}

/** Whether the quote at `index` can be part of the text, given how many such quotes came before it. */
function isInner(text: string, index: number, earlier: number): boolean {
  const [before = "", quote, after = ""] = [text[index - 1], text[index], text[index + 1]];
  if (quote === "'" || quote === "’") return /\p{L}/u.test(before) && /\p{L}/u.test(after);
  return earlier % 2 === 0 ? /[\s("=]/.test(before) && /[^\s,:]/.test(after) : after !== ":";
}

/** Reads the string whose opening quote is at `start`. */
export function readString(text: string, start: number, place: Place): StringReading {
  const opening = text[start] as string;
  const closers = QUOTES[opening] as string;
  const notes = new Set(opening === '"' ? [] : ["quotes other than double quotes"]);
  let value = "";
  let from = start + 1;
  let inner = 0;
  let escapedControl = false;
  const result = (state: StringReading["state"], upTo: number, end = upTo) => ({
    value: value + text.slice(from, upTo),
    end,
    state,
    notes,
  });

  for (let index = from; index < text.length; index++) {
    const character = text[index] as string;
    if (character === "\\") {
      const next = text[index + 1] ?? "";
      if (text.length - index < 6 && /^(?:u[\da-f]*)?$/i.test(text.slice(index + 1))) {
        return result("open", index, text.length);
      }
      const code = next === "u" && /^[\da-f]{4}/i.exec(text.slice(index + 2, index + 6))?.[0];
      const escaped = code ? String.fromCharCode(Number.parseInt(code, 16)) : ESCAPES[next];
      if (escaped === undefined && !`"'\\/`.includes(next)) {
        notes.add("a backslash that escapes nothing");
        continue;
      }
      if (next === "'" && opening === '"') notes.add("an escaped apostrophe");
      escapedControl ||= next in ESCAPES;
      value += text.slice(from, index) + (escaped ?? next);
      index += code ? 5 : 1;
      from = index + 1;
    } else if (closers.includes(character)) {
      FOLLOWERS[place].lastIndex = index + 1;
      if (FOLLOWERS[place].test(text) && (inner % 2 === 0 || text[index + 1] !== ",")) {
        // In `C:\Users\new`, the `\n` is probably no line break.
        const unclear = inner % 2 === 1 || (escapedControl && notes.has("a backslash that escapes nothing"));
        return result(unclear ? "unclear" : "closed", index, index + 1);
      }
      if (!isInner(text, index, inner)) return result("unclear", index, index + 1);
      if (character === '"' || character === "”") inner++;
      notes.add("a quote that was not escaped");
    } else if (character < " ") {
      notes.add("a line break or tab that was not escaped");
    }
  }
  return result("open", text.length);
}
