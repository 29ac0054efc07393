import { scriptedModel } from "@kit/models/testing";
import { vi } from "vitest";
import { z } from "zod";
import { tool } from "../src/index.js";

/** A scripted model that takes tools natively. */
export const nativeModel = (script) => scriptedModel(script, { capabilities: { tools: true } });

/** The same, of a model that takes images too. */
export const seeingModel = (script) => scriptedModel(script, { capabilities: { tools: true, images: true } });

/** The URLs of the images in a request. */
export const imagesOf = ({ messages }) =>
  messages.flatMap(({ content }) => [content].flat().flatMap((part) => (part.type === "image" ? part.url : [])));

/** A reply with native calls, each given as `[name, arguments, id]`. */
export const calling = (...calls) => ({
  finishReason: "tool-calls",
  usage: { inputTokens: 10, outputTokens: 1 },
  toolCalls: calls.map(([name, args, id = ""]) => ({
    type: "tool-call",
    id,
    name,
    arguments: typeof args === "string" ? args : JSON.stringify(args),
  })),
});

/** A tool that doubles `n`, and whose `run` is a spy. */
export const doubler = (options) =>
  tool({
    name: "double",
    description: "Doubles a number.",
    input: z.object({ n: z.number() }),
    run: vi.fn(({ n }) => n * 2),
    ...options,
  });

export const observations = ({ steps }) => steps.flatMap(({ calls }) => calls.map(({ observation }) => observation));

export async function collect(events) {
  const all = [];
  for await (const event of events) all.push(event);
  return all;
}
