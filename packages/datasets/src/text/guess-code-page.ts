import { analyse } from "chardet";
import iconv from "iconv-lite";

const LATIN: Record<string, string[]> = {
  "ISO-8859-2": ["windows-1250", "iso-8859-2"],
  "windows-1250": ["windows-1250"],
  "ISO-8859-9": ["windows-1254"],
  "windows-1254": ["windows-1254"],
};
/** Windows saves these wider sets under the names that the detector knows. */
const WIDER: Record<string, string> = { Shift_JIS: "cp932", "EUC-KR": "cp949" };
const SURE_ENOUGH = 30;
const ENOUGH_WORDS = 10;
const SAMPLE_BYTES = 100_000;

/** What a wrong code page makes of a word: a control code, a symbol among letters, or a capital after a small letter. */
const GARBLED = /[\ufffd\x80-\x9f]|\p{L}[^\p{L}\p{ASCII}\s’‘´–—…·“”°\xad]\p{L}|\p{Ll}(?!\p{ASCII})\p{Lu}|[‚„†‡ˆ]\s/u;

/** The likely code page of bytes that are given one to a character, and their first unusual word in it. */
export function guessCodePage(raw: string): { encoding: string; firstWord: string } | undefined {
  const start = raw.lastIndexOf("\n", raw.search(/\P{ASCII}/u)) + 1;
  const sample = raw.slice(start, start + SAMPLE_BYTES);
  const words = sample.split(/[ \t\r\n,;"]+/).filter((word) => /\P{ASCII}/u.test(word));
  const whole = sample.length < SAMPLE_BYTES || words.length < 2 ? words : words.slice(0, -1);
  const unusual = Buffer.from(`${whole.join(" ")} `, "latin1");

  // Latin words have an accent here and there. Other scripts are judged without the English around them.
  const inRuns =
    whole
      .join(" ")
      .match(/\P{ASCII}{3,}/gu)
      ?.join("").length ?? 0;
  const latin = inRuns < unusual.filter((byte) => byte > 127).length / 2;
  const [best, second] = analyse(latin ? Buffer.from(sample, "latin1") : unusual);
  const sure = best && best.confidence >= SURE_ENOUGH && best.confidence > (second?.confidence ?? 0);
  const name = sure ? best.name : "";
  const western = ["windows-1252", ...(LATIN[name] ?? [])];
  // The detector goes by the language, which a few words don't show.
  if (words.length >= ENOUGH_WORDS) western.push(western.shift() as string);
  const candidates = latin ? western : [WIDER[name] ?? name];

  for (const encoding of candidates) {
    const text = iconv.encodingExists(encoding) ? iconv.decode(unusual, encoding) : "\ufffd";
    if (latin ? !GARBLED.test(text) : !text.includes("\ufffd"))
      return { encoding, firstWord: text.split(" ")[0] ?? "" };
  }
  return undefined;
}
