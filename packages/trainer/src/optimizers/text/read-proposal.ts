import type { Parameter } from "@kit/autograd";
import { CHAT_INSTRUCTIONS } from "@kit/autograd/internal";
import type { Reply } from "@kit/models";
import { prompt } from "@kit/prompt";
import { passagesOf } from "./passages.js";
import { withinRoles } from "./within-roles.js";

export interface Rewrite {
  value: string;
  /** The optimiser's own words for the change. */
  method: string;
  /** Why it isn't worth scoring. */
  fault?: string;
}

export interface Limits {
  parameter: Parameter<string>;
  maxLength: number;
  /** Values that were already proposed. */
  tried: readonly unknown[];
  guidance: string;
  trainingTexts: readonly string[];
}

/** What stands in the last pair of these tags. */
export function tagged(text: string, tag: string): string | undefined {
  const end = text.lastIndexOf(`</${tag}>`);
  const start = text.lastIndexOf(`<${tag}>`, end);
  return start >= 0 && end >= 0 ? text.slice(start + tag.length + 2, end).trim() : undefined;
}

function unfenced(text: string): string {
  const inner = /^```[\w-]*\r?\n([\s\S]*?)\r?\n```$/.exec(text)?.[1];
  return inner === undefined || inner.includes("```") ? text : inner.trim();
}

/** Undefined for a text that is no template. */
function variablesOf(text: string): readonly string[] | undefined {
  try {
    return prompt(text).variables;
  } catch {
    return undefined;
  }
}

const ROLE_BLOCK = /\{\{~?#(?:system|user|assistant)\b/g;

function faultOf(value: string, { parameter, maxLength, guidance, tried, trainingTexts }: Limits): string | undefined {
  if (value === "" || value === "The whole new text.") return "it is empty";
  if (value === parameter.value.trim()) return "it is unchanged";
  if (tried.includes(value)) return "it was already tried";
  if (value.length > maxLength) return `it is longer than ${maxLength} characters`;
  const unfit = parameter.check(value);
  if (unfit) return unfit;
  const [had, has] = [variablesOf(parameter.value), variablesOf(value)];
  if (had && !has) return "its braces are not valid Handlebars";
  const [lost, gained] = [had?.find((name) => !has?.includes(name)), had && has?.find((name) => !had.includes(name))];
  if (lost || gained) return lost ? `it drops {{${lost}}}` : `it adds {{${gained}}}`;
  if (String(value.match(ROLE_BLOCK)) !== String(parameter.value.match(ROLE_BLOCK))) return "it changes the roles";

  const before = new Set(passagesOf(parameter.value));
  const added = new Set(passagesOf(value).filter((passage) => !before.has(passage)));
  const copies = (text: string) => passagesOf(text).some((passage) => added.has(passage));
  if (copies(guidance)) return "it repeats the optimiser's own instructions";
  return trainingTexts.some(copies) ? "it copies a training row" : undefined;
}

/**
 * Takes the new text out of the optimiser's reply, and checks it before any call is spent on it. `finish` makes the whole
 * text from what stands in the tags.
 */
export function readProposal(
  { text, finishReason }: Reply,
  limits: Limits,
  finish = (proposed: string) => proposed,
): Rewrite {
  const method = tagged(text, "method") ?? "";
  const proposed = tagged(text, "proposed_variable");
  if (finishReason === "length") return { value: "", method, fault: "the reply was cut off" };
  if (finishReason === "filter") return { value: "", method, fault: "the model refused or gave no reply" };
  if (proposed === undefined) return { value: "", method, fault: "the reply has no proposed_variable tags" };
  const { parameter } = limits;
  const whole = proposed && finish(unfenced(proposed));
  const value = whole && parameter.role === CHAT_INSTRUCTIONS.role ? withinRoles(whole, parameter.value) : whole;
  return { value, method, fault: faultOf(value, limits) };
}
