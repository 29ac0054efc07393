export interface FencedBlock {
  language: string;
  content: string;
  closed: boolean;
}

/** The code blocks of a Markdown text. An indented fence is content, as within a YAML block scalar. */
export function fencedBlocks(text: string): FencedBlock[] {
  const blocks: FencedBlock[] = [];
  let open: { fence: string; language: string; lines: string[] } | undefined;
  const close = (closed: boolean) => {
    if (open) blocks.push({ language: open.language, content: open.lines.join("\n"), closed });
    open = undefined;
  };
  for (const line of text.split(/\r?\n/)) {
    const [, fence, language = ""] = /^(`{3,}|~{3,}) ?([\w-]*)$/.exec(line.trimEnd()) ?? [];
    if (!open && fence) open = { fence, language: language.toLowerCase(), lines: [] };
    else if (open && language === "" && fence?.startsWith(open.fence)) close(true);
    else open?.lines.push(line);
  }
  close(false);
  return blocks;
}

/** The content of a reply that is one code block, or else the reply. */
export function unfenced(text: string): string {
  const blocks = text.startsWith("```") && text.endsWith("```") ? fencedBlocks(text) : [];
  return blocks.length === 1 && blocks[0] ? blocks[0].content.trim() : text;
}
