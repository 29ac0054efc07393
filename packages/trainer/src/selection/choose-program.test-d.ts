import { generator } from "@kit/autograd";
import type { Model } from "@kit/models";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { exactMatch } from "../scoring/matches.js";
import { chooseProgram } from "./choose-program.js";

declare const models: Model[];
declare const data: { input: { text: string }; target: { queue: "billing" | "bug" } }[];

test("the recommended program has the types of the given programs, or else those of the examples", async () => {
  const schemas = { input: z.object({ text: z.string() }), output: z.object({ queue: z.enum(["billing", "bug"]) }) };
  const programs = models.map((model) => generator({ model, instructions: "Route.", ...schemas }));
  const chosen = await chooseProgram(programs, { data, metric: ({ output, target }) => output.queue === target.queue });
  expectTypeOf((await chosen.program({ text: "a" })).value).toEqualTypeOf<{ queue: "billing" | "bug" }>();
  // @ts-expect-error The input has a text.
  chosen.program({ body: "a" });

  const alone = await chooseProgram([], { data, metric: exactMatch("queue") });
  expectTypeOf((await alone.program({ text: "a" })).value).toEqualTypeOf<{ queue: "billing" | "bug" }>();
});
