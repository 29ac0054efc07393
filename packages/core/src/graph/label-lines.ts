/** Up to 60 characters, ending at a space where there is one. */
const LINE = /\S.{0,59}(?=\s|$)|\S{60}/gu;

/** A label as short lines that aren't blank, without the characters that XML can't hold. */
export function labelLines(text: string): string[] {
  const printable = text.replace(/\t/g, " ").replace(/(?![\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd");
  return (printable.match(LINE) ?? []).map((line) => line.trimEnd());
}
