import { stableStringify, toText } from "@kit/core/internal";
import type { ImagePart } from "@kit/models";
import type { CallToolResult, ContentBlock } from "@modelcontextprotocol/sdk/types.js";

const imagePart = (mimeType: string, data: string): ImagePart => ({
  type: "image",
  url: `data:${mimeType};base64,${data}`,
});

function pieceOf(part: ContentBlock): string | ImagePart {
  if (part.type === "text") return part.text;
  if (part.type === "image") return imagePart(part.mimeType, part.data);
  if (part.type === "resource_link") return part.uri;
  if (part.type === "resource") {
    const { resource } = part;
    if ("text" in resource) return resource.text;
    if (resource.mimeType?.startsWith("image/")) return imagePart(resource.mimeType, resource.blob);
  }
  return `[${part.type}, which can't be shown]`;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** Servers often send their data twice: as JSON in the text, or as the content itself within an object of one field. */
function repeatsContent(data: Record<string, unknown>, content: readonly ContentBlock[]): boolean {
  const texts = content.flatMap((part) => (part.type === "text" ? part.text : []));
  const said = [...texts, ...texts.map(parsed), texts, texts.map(parsed), content].map((each) => stableStringify(each));
  const fields = Object.values(data);
  const forms = fields.length === 1 ? [data, fields[0]] : [data];
  const squeezed = (text: string) => text.replace(/\s+/g, "");
  return (
    forms.some((form) => said.includes(stableStringify(form))) ||
    squeezed(texts.join("")).includes(squeezed(toText(data)))
  );
}

/** What a tool of a server gave: text, or a list of texts and images. */
export function readResult({ content, structuredContent: data }: CallToolResult): string | (string | ImagePart)[] {
  const pieces = content.map(pieceOf).filter(Boolean);
  if (data && (pieces.length === 0 || !repeatsContent(data, content))) pieces.push(toText(data));
  return pieces.every((piece) => typeof piece === "string") ? pieces.join("\n") : pieces;
}
