import { inspect } from "node:util";
import { generator, withCandidate } from "@kit/autograd";
import { InputError, KitError } from "@kit/core";
import { ParseError } from "@kit/dataclass";
import { ModelError } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { packError, unpackError } from "./packed-error.js";
import { toPortable } from "./portable.js";
import { differences, taskIdentity } from "./task-identity.js";

const travel = (error) => unpackError(structuredClone(packError(error)));

test.each([
  new ModelError("rate_limited", "Slow down.", { status: 429, retryAfterMs: 5, cause: new RangeError("Inner.") }),
  new ParseError("reply_invalid", "No.", "the reply", ["a", 1]),
  new InputError("invalid_input", "No."),
  new KitError("no_answer", "No."),
  new TypeError("No."),
  "just text",
])("%s keeps its class and its fields", (error) => {
  expect(travel(error)).toStrictEqual(error);
  expect(travel(error).stack).toBe(error.stack);
});

test("another library's error leaves its objects behind, and a circle of causes ends", () => {
  const error = Object.assign(new Error("No."), { code: "E1", headers: { authorization: "sk-1" }, retry() {} });
  error.cause = error;
  expect(travel(error).code).toBe("E1");
  expect(inspect(packError(error), { depth: null })).not.toContain("sk-1");
});

test("an output that can't travel goes as its JSON", () => {
  const plain = { at: new Date(0), count: 1n };
  expect(toPortable(plain)).toBe(plain);
  expect(toPortable({ link: new URL("https://a.test/"), act() {} })).toEqual({ link: "https://a.test/" });
});

const programWith = (changes) =>
  generator({ model: scriptedModel([]), instructions: "Say.", input: z.object({ text: z.string() }), ...changes });
const identity = (program, code = "1") => taskIdentity({ program, metric: () => 1 }, { version: { code } });

test.each([
  ["code", identity(programWith(), "2")],
  ["model", identity(programWith({ model: scriptedModel([], { id: "other" }) }))],
  ["model", identity(programWith({ settings: { maxTokens: 5 } }))],
  ["model", identity(programWith({ model: { ...scriptedModel([]), specOptions: { query: "api=responses" } } }))],
  ["input", identity(programWith({ input: z.object({ body: z.string() }) }))],
  ["output", identity(programWith({ output: z.enum(["a", "b"]) }))],
  ["layout", identity(programWith({ reasoning: true }))],
])("a task that differs in its %s has another queue", (part, other) => {
  expect(differences(identity(programWith()), other)).toEqual([part]);
  expect(other.queue).not.toBe(identity(programWith()).queue);
});

test("a candidate is the same task, and a task needs a version", () => {
  expect(identity(withCandidate(programWith(), { instructions: "Shout." }))).toEqual(identity(programWith()));
  expect(() => taskIdentity({ program: programWith(), metric: () => 1 }, {})).toThrow("need the task's version");
});
