import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import {
  agent,
  component,
  exactMatch,
  generator,
  type Model,
  operation,
  optimize,
  readDataset,
  tool,
} from "./index.js";

declare const model: Model;
const question = z.string();

test("a generator's types survive optimising", async () => {
  const output = z.object({ queue: z.enum(["billing", "bug"]) });
  const triage = generator({ model, instructions: "Route it.", input: z.object({ question }), output });
  const data = await readDataset("tickets.csv", { target: "queue" });
  const { program } = await optimize(triage, { data, metric: exactMatch("queue") });

  expectTypeOf((await program({ question: "?" })).value).toEqualTypeOf<{ queue: "billing" | "bug" }>();
  // @ts-expect-error The input is text.
  await program({ question: 1 });
});

test("a component needs no annotation, and keeps one that it has", async () => {
  const rewrite = generator({
    model,
    instructions: "",
    input: z.object({ question }),
    output: z.object({ text: z.string() }),
  });
  const answer = generator({ model, instructions: "", input: z.object({ question, passages: z.array(z.string()) }) });
  const search = operation(async (text: string) => [text], { description: "Searches." });
  const rag = component({ rewrite, answer }, async ({ question }) => {
    const query = await rewrite({ question });
    return answer({ question, passages: await search(query.get("text")) });
  });

  expectTypeOf((await rag({ question: "?" })).value).toEqualTypeOf<string>();
  // @ts-expect-error The annotation asks for a question.
  await component({ rewrite }, (input: { question: string }) => rewrite(input))({});
});

test("an agent's answer is there only when that is why it stopped", async () => {
  const double = tool({
    name: "double",
    description: "Doubles.",
    input: z.object({ n: z.number() }),
    run: ({ n }) => n * 2,
  });
  const result = await agent({ model, tools: [double], output: z.number() }).run("Twice 2?");
  expectTypeOf(result.answer).toEqualTypeOf<number | undefined>();
  if (result.stopReason === "answer") expectTypeOf(result.answer).toEqualTypeOf<number>();
});
