import { InvalidArgumentError } from "commander";

export const wholeNumber = (minimum: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= minimum) return Number(text);
  throw new InvalidArgumentError(`Give a whole number of at least ${minimum}.`);
};

export function dollars(text: string): number {
  const amount = Number(text.replace(/^\$/, ""));
  if (amount > 0 && Number.isFinite(amount)) return amount;
  throw new InvalidArgumentError("Give an amount of US dollars above 0, such as 2.50.");
}

export const columnNames = (text: string) => text.split(",").map((name) => name.trim());
