import { InputError } from "../../errors/kit-error.js";

/** Fails where the flow is built, rather than at its first item. */
export function requireFunction(caller: string, value: unknown): void {
  if (typeof value === "function") return;
  throw new InputError("invalid_flow", `${caller}() takes a function, but was given a value of type ${typeof value}.`);
}
