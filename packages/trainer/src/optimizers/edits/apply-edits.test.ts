import { expect, test } from "vitest";
import { applyEdits } from "./apply-edits.js";

const replace = (old, fresh) => `<replace><old>${old}</old><new>${fresh}</new></replace>`;

test.each([
  [
    "a passage",
    "Fees (all) go\nto red. Bye.",
    replace("Fees (all) go to red.", "Fees cost $1 & $&."),
    "Fees cost $1 & $&. Bye.",
  ],
  ["a passage that stands twice", "red, red", replace("red", "blue"), "red, red"],
  ["a passage that is missing", "red", replace("green", "blue") + replace("red", "grey"), "grey"],
  ["an addition", "One.", "<add>Two.</add>", "One.\n\nTwo."],
  [
    "an addition before the placeholders",
    "One.\n\nText: {{text}}",
    "<add>Two.</add>",
    "One.\n\nTwo.\n\nText: {{text}}",
  ],
  ["a whole text", "One.", "Two.", undefined],
])("%s", (_name, text, proposal, edited) => {
  expect(applyEdits(text, proposal)).toBe(edited);
});
