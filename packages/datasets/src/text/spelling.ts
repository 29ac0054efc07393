/** A name or a label without the spaces and invisible marks that typing and pasting leave around it. */
export const tidy = (text: string) => text.replace(/[\u200b\u2060\ufeff]/g, "").trim();

/** Equal for two spellings that differ only in letter case, spacing or the way an accent is stored. */
export const spellingKey = (text: string) => tidy(text).replace(/\s+/g, " ").normalize().toLowerCase();
