import { isAscii, isUtf8 } from "node:buffer";
import { InputError } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import { lineAt, unreadable } from "../table/messages.js";
import type { Reading } from "../table/table.js";

const MARKS = Object.entries({
  "utf-8": "efbbbf",
  "utf-32le": "fffe0000",
  "utf-32be": "0000feff",
  "utf-16le": "fffe",
  "utf-16be": "feff",
});
const NAME_IT = 'Save it as "CSV UTF-8", or name its encoding (--encoding).';

/** Exports from databases hold a stray control code now and then, but not many. */
const isBinary = (start: string) => (start.match(/(?![\s\x7f-\x9f])\p{Cc}/gu)?.length ?? 0) > 1 + start.length / 50;

/** Without a mark, UTF-16 shows in the zero half of each delimiter and Latin letter. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 200);
  const zeros = (side: number) => start.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= 1 + start.length / 20) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

async function decodeAs(bytes: Buffer, encoding: string, path: string): Promise<string> {
  if (encoding === "utf-8" && isUtf8(bytes)) return bytes.toString();
  const { default: iconv } = await import("iconv-lite");
  if (!iconv.encodingExists(encoding as string)) {
    throw new InputError("invalid_option", `There is no encoding "${encoding}". Name one such as windows-1252.`);
  }
  const text = iconv.decode(bytes, encoding);
  // UTF-16 and UTF-32 can hold the replacement character itself.
  const broken = /^utf-?(16|32)/i.test(encoding) ? -1 : text.indexOf("\ufffd");
  if (broken >= 0) throw unreadable(`Line ${lineAt(text, broken)} of ${path} is not ${encoding} text. ${NAME_IT}`);
  return text;
}

async function guess(bytes: Buffer, { path, warn }: Reading): Promise<string> {
  // Reading UTF-8 with a few damaged bytes as a code page would garble all of its other letters.
  const asUtf8 = bytes.toString("utf8", 0, 1e6);
  const howMany = (pattern: RegExp) => asUtf8.match(pattern)?.length ?? 0;
  if (howMany(/[^\0-\x7f\ufffd]/g) >= howMany(/\ufffd/g) && howMany(/\P{ASCII}/gu) > 0) return "utf-8";

  const raw = bytes.toString("latin1");
  const line = lineAt(raw, raw.search(/\P{ASCII}/u));
  const found = (await import("./guess-code-page.js")).guessCodePage(raw);
  if (!found) throw unreadable(`Line ${line} of ${path} is not UTF-8, and its code page can't be told. ${NAME_IT}`);
  warn(
    `is not UTF-8, so it was read as ${found.encoding}: line ${line} has "${excerpt(found.firstWord, 30)}". If that is wrong, name the encoding (--encoding).`,
  );
  return found.encoding;
}

/** DOS programs end a file with Ctrl-Z, and a CSV writer in Windows' text mode doubles the carriage return. */
function withPlainLines(content: string): string {
  const text = (content.endsWith("\x1a") ? content.slice(0, -1) : content).replace(/^\ufeff+/, "");
  return text.includes("\r") ? text.replace(/\r\r?\n|\r/g, "\n") : text;
}

/** A file's text, with `\n` for every kind of line ending. */
export async function decodeText(bytes: Buffer, reading: Reading) {
  const start = bytes.toString("hex", 0, 4);
  const marked = MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
  const known = marked ?? reading.encoding ?? unmarkedUtf16(bytes);
  const binary = () =>
    unreadable(`${reading.path} is not text. Give a CSV, TSV, JSON, JSON Lines, Parquet or xlsx file.`);
  if (!known && isBinary(bytes.toString("latin1", 0, 1000))) throw binary();

  const encoding = known ?? (isUtf8(bytes) ? "utf-8" : await guess(bytes, reading));
  const text = await decodeAs(bytes, encoding, reading.path);
  if (isBinary(text.slice(0, 1000))) throw binary();
  if (!/^utf/i.test(encoding) && isUtf8(bytes) && !isAscii(bytes)) {
    reading.warn(`looks like UTF-8, but was read as ${encoding}. If its letters are garbled, name no encoding.`);
  }
  return {
    text: withPlainLines(text),
    encoding,
    byteOrderMark: marked !== undefined,
  };
}
