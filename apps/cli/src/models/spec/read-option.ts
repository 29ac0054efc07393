import { InputError } from "@kit/core";
import { closest, distance } from "fastest-levenshtein";
import type { KnownOptions } from "./known-options.js";

export interface Option {
  /** As it was written, such as `price.input`. */
  name: string;
  value: unknown;
  affects: keyof KnownOptions;
  /** `name=value`, written the same way for the same value. */
  text: string;
}

/** `providerOptions` are saved with a program, so a field of theirs must not be a key. */
const KEY_FIELD = /[."](\w*api[_-]?key|key|(auth|access)?[_-]?token|\w*secret|password|authorization)(=|":|\.)/i;

const nameOf = (written: string) => written.split("=", 1)[0] as string;

function findOption(name: string, known: KnownOptions) {
  const isNamed = (pattern: string) =>
    pattern.endsWith(".*")
      ? name.startsWith(pattern.slice(0, -1)) && !/\.\.|\.$|__proto__/.test(name)
      : pattern === name;
  for (const affects of ["settings", "replies", "running"] as const) {
    const type = Object.entries(known[affects]).find(([pattern]) => isNamed(pattern))?.[1];
    if (type) return { affects, type };
  }
  return undefined;
}

export const isKnown = (written: string, known: KnownOptions) => findOption(nameOf(written), known) !== undefined;

function unknownOption(model: string, name: string, { settings, replies, running }: KnownOptions): InputError {
  const names = Object.keys({ ...settings, ...replies, ...running }).map((each) => each.replace("*", "NAME"));
  const nearest = closest(name, names);
  const isNear = distance(name, nearest) <= 3;
  // What looks like no option's name may be the rest of a key that holds an ampersand.
  const which = isNear || /^[A-Za-z_.-]{1,40}$/.test(name) ? `no option "${name}"` : "no such option";
  const hint = isNear ? `Did you mean ${nearest}? ` : "";
  const message = `${model} has ${which}. ${hint}Its options are: ${names.join(", ")}. If the question mark is part of the model's name, write it as %3F.`;
  return new InputError("invalid_option", message);
}

function decode(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/** One `name=value` of the query of `model`. No error quotes a value, since it may be a key. */
export function readOption(model: string, written: string, known: KnownOptions): Option {
  const name = nameOf(written);
  const found = findOption(name, known);
  if (!found) throw unknownOption(model, name, known);
  const { affects, type } = found;
  const unfit = (problem: string) => new InputError("invalid_option", `The option ${name} of ${model} ${problem}.`);

  if (name === written) throw unfit(`has no value. Write ${name}=VALUE`);
  const given = decode(written.slice(name.length + 1));
  if (given === undefined) throw unfit("has a percent sign that starts no escape. Write it as %25");
  const value = type.read(given);
  if (value === undefined) throw unfit(`must be ${type.expected}`);
  if (affects !== "running" && KEY_FIELD.test(`${name}=${given}`)) {
    throw unfit("looks like a key, and would be saved with the program. Use apiKey or headers.NAME");
  }
  return {
    name,
    value,
    affects,
    text: `${name}=${encodeURIComponent(value === given ? given : JSON.stringify(value))}`,
  };
}
