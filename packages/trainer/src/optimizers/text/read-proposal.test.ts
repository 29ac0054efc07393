import { parameter } from "@kit/autograd";
import { expect, test } from "vitest";
import { proposal } from "../../../test/simulation.js";
import { GUIDANCE } from "./optimizer-prompt.js";
import { readProposal } from "./read-proposal.js";

const row = "my card was charged twice last week and nobody has answered any of my emails";
const limits = {
  parameter: parameter("Sum up {{doc}}."),
  maxLength: 300,
  guidance: GUIDANCE,
  tried: ["Old {{doc}}"],
  trainingTexts: [row],
};
const read = (text, finishReason = "stop") => readProposal({ text, finishReason }, limits);

test("only the content of a fence is kept", () => {
  expect(read(proposal("\n```text\nShorten {{doc}}.\n```\n"))).toEqual({
    value: "Shorten {{doc}}.",
    method: "add rules",
  });
});

test.each([
  ["Looks good to me.", "no proposed_variable tags"],
  ["<proposed_variable>Shorten {{doc}} and", "no proposed_variable tags"],
  [proposal(" "), "empty"],
  [proposal("Sum up {{doc}}."), "unchanged"],
  [proposal("Old {{doc}}"), "already tried"],
  [proposal("Shorten it."), "drops {{doc}}"],
  [proposal("{{doc}} {{more}}"), "adds {{more}}"],
  [proposal("{{doc}} {{#if"), "not valid Handlebars"],
  [proposal(`{{doc}} ${"x".repeat(300)}`), "longer than 300"],
  [proposal(`{{doc}} ${GUIDANCE.slice(0, 120)}`), "own instructions"],
  [proposal(`{{doc}} If it says "${row.toUpperCase()}", answer billing.`), "copies a training row"],
])("proposal %# is dropped: $1", (text, reason) => {
  expect(read(text).fault).toContain(reason);
});

test("a reply that stopped for length is dropped", () => {
  expect(read(proposal("Shorten {{doc}}."), "length").fault).toBe("the reply was cut off");
});
