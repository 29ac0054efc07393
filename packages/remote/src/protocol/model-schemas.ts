import type { ModelRequest, Reply } from "@kit/models";
import { z } from "zod";

const MOST_CHOICES = 32;

const object = z.record(z.string(), z.unknown());
const count = z.number().int().min(0);
const part = <T extends string, S extends z.ZodRawShape>(type: T, shape: S) =>
  z.strictObject({ type: z.literal(type), providerData: object.optional(), ...shape });

const text = part("text", { text: z.string() });
// Some providers' clients fetch an image themselves, which would let a caller reach what only the server can.
const image = part("image", { url: z.string().startsWith("data:", "An image must be a data: URL") });
const reasoning = part("reasoning", { text: z.string() });
const toolCall = part("tool-call", { id: z.string(), name: z.string(), arguments: z.string() });
const toolResult = part("tool-result", {
  callId: z.string(),
  name: z.string(),
  text: z.string(),
  isError: z.boolean().optional(),
});

export const messages = z.array(
  z.discriminatedUnion("role", [
    z.strictObject({ role: z.literal("system"), content: z.string() }),
    z.strictObject({
      role: z.literal("user"),
      content: z.union([z.string(), z.array(z.discriminatedUnion("type", [text, image]))]),
    }),
    z.strictObject({
      role: z.literal("assistant"),
      content: z.union([z.string(), z.array(z.discriminatedUnion("type", [text, reasoning, toolCall]))]),
    }),
    z.strictObject({ role: z.literal("tool"), content: z.array(toolResult) }),
  ]),
);

export const modelSettings = z
  .strictObject({
    temperature: z.number(),
    maxTokens: count.min(1),
    seed: z.number(),
    stop: z.array(z.string()).readonly(),
    topP: z.number(),
    choices: count.min(1).max(MOST_CHOICES),
    logprobs: z.union([z.boolean(), count]),
    reasoningEffort: z.enum(["none", "low", "medium", "high"]),
    providerOptions: z.record(z.string(), object),
  })
  .partial();

export const callOptions = modelSettings
  .extend({
    tools: z.array(z.strictObject({ name: z.string(), description: z.string(), parameters: object })),
    toolChoice: z.union([z.enum(["auto", "none", "required"]), z.strictObject({ name: z.string() })]),
    schema: object,
    sample: z.number(),
    refresh: z.boolean(),
  })
  .partial();

export const modelRequest: z.ZodType<ModelRequest> = callOptions.extend({ messages });

const amount = z.number().min(0);

/** A budget is charged by these, so they are checked. Further fields of a reply and its usage pass as they are. */
export const usage = z.object({
  inputTokens: amount,
  outputTokens: amount,
  cacheReadTokens: amount.optional(),
  cacheWriteTokens: amount.optional(),
  billedUsd: amount.optional(),
});

export const reply: z.ZodType<Reply> = z.object({
  text: z.string(),
  finishReason: z.enum(["stop", "length", "tool-calls", "filter", "other"]),
  usage,
});

/** What a client must know of a model to price its calls, and to key them as it would a local one's. */
export const modelFacts = z.object({
  model_id: z.string(),
  provider: z.string(),
  id: z.string(),
  settings: modelSettings.optional(),
  query: z.string().optional(),
  capabilities: z.object({ schema: z.boolean(), tools: z.boolean(), images: z.boolean() }).partial().optional(),
  price: z
    .object({ input: z.number(), output: z.number(), cacheRead: amount.optional(), cacheWrite: amount.optional() })
    .optional(),
});
