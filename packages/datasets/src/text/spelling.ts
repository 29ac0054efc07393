/** A name or a label without the spaces and invisible marks that typing and pasting leave around it. */
export const tidy = (text: string) => text.replace(/[\u200b\u2060\ufeff]/g, "").trim();

/** Whether `tidy` would leave anything. */
export const hasContent = (text: string) => /[^\s\u200b\u2060]/.test(text);

/** Japanese and Chinese keyboards type letters and digits in full width. */
export const narrow = (text: string) => text.replace(/[！-～]/g, (wide) => wide.normalize("NFKC"));

/** Equal for two spellings that differ only in letter case, spacing or the way an accent is stored. */
export const spellingKey = (text: string) => tidy(text).replace(/\s+/g, " ").normalize().toLowerCase();

/** `name` itself, or else the only one of `names` that is another spelling of it. */
export function findName(names: readonly string[], name: string): string | undefined {
  if (names.includes(name)) return name;
  const alike = names.filter((other) => spellingKey(other) === spellingKey(name));
  return alike.length === 1 ? alike[0] : undefined;
}
