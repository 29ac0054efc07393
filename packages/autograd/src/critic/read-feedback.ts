import type { Reply } from "@kit/models";

/** A reply without the thinking that leads it. Nothing is left of one that ends while it thinks. */
export const withoutThinking = (text: string) => text.replace(/^\s*<think>[\s\S]*?(<\/think>|$)/, "");

/** The critic's feedback for each name; empty where it found no fault. A reply without tags holds for every name. */
export function readFeedback({ text, finishReason }: Reply, names: readonly string[]): string[] {
  if (finishReason === "filter") return names.map(() => "");
  const answer = withoutThinking(text);
  const tags = [...answer.matchAll(/<feedback\s+for=["']?([^"'>]*)["']?>([\s\S]*?)(?:<\/feedback>|$)/g)];
  const known = tags.filter(([, name = ""]) => names.includes(name));

  return names.map((name) => {
    const own = known.length > 0 ? known.filter((tag) => tag[1] === name) : tags;
    const feedback = tags.length > 0 ? own.map((tag) => tag[2]).join("\n") : answer;
    return /^\s*no fault\.?\s*$/i.test(feedback) ? "" : feedback.trim();
  });
}
