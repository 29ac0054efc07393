/** How an option's text becomes its value. */
export interface ValueType {
  /** Ends the sentence "It must be …". */
  expected: string;
  /** Undefined when the text is no such value. */
  read(text: string): unknown;
}

function numberWhere(expected: string, fits: (value: number) => boolean): ValueType {
  return {
    expected,
    read(text) {
      const value = /^-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
      return Number.isFinite(value) && fits(value) ? value : undefined;
    },
  };
}

export const integer = numberWhere("a whole number", Number.isSafeInteger);
export const count = numberWhere("a whole number of at least 1", (value) => Number.isSafeInteger(value) && value >= 1);
export const amount = numberWhere("a number of at least 0", (value) => value >= 0);
export const rate = numberWhere("a number above 0", (value) => value > 0);
export const share = numberWhere("a number from 0 to 1", (value) => value >= 0 && value <= 1);

export const text: ValueType = { expected: "some text", read: (given) => given || undefined };

export const oneOf = (...choices: (string | boolean)[]): ValueType => ({
  expected: choices.length > 1 ? `one of ${choices.join(", ")}` : String(choices[0]),
  read: (given) => choices.find((choice) => String(choice) === given),
});

export const yesOrNo = oneOf(true, false);

export const switchOrCount: ValueType = {
  expected: "true, false or a whole number",
  read: (given) => yesOrNo.read(given) ?? (/^\d+$/.test(given) ? Number(given) : undefined),
};

/** For a field that only the provider knows: JSON where the text is JSON, and otherwise the text itself. */
export const anything: ValueType = {
  expected: "JSON or text",
  read(given) {
    try {
      return JSON.parse(given);
    } catch {
      return given;
    }
  },
};
