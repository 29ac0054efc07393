import { withCache } from "@kit/models";
import { openai } from "@kit/models/openai";
import { scriptedModel } from "@kit/models/testing";
import { startServer } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import { chatCompletion, component, generator, variable } from "../index.js";

const input = z.object({ text: z.string() });

async function streamed(program, options) {
  for await (const event of program.stream({ text: "Hi." }, options)) if (event.type === "finish") return event.result;
}

test.each([
  ["a generator", (step, options) => step({ text: "Hi." }, options)],
  ["a stream", streamed],
  ["a component", (step, options) => component({ step }, (given) => step(given))({ text: "Hi." }, options)],
])("one call of %s can pass over the cache, and replaces its entry", async (_name, call) => {
  const step = generator({ model: withCache(scriptedModel(["First.", "Second."])), instructions: "Reply.", input });
  const values = [];
  for (const refresh of [undefined, undefined, true, undefined]) values.push((await call(step, { refresh })).value);
  expect(values).toEqual(["First.", "First.", "Second.", "Second."]);
});

test("schemas with an id work as a generator's input and output, and the output's is sent", async () => {
  const choices = [{ message: { content: '{"name":"a","parts":[]}' }, finish_reason: "stop" }];
  const { url, requests } = await startServer(() => ({ json: { choices } }));
  const output = z
    .object({
      name: z.string(),
      get parts() {
        return z.array(output);
      },
    })
    .meta({ id: "Tree" });
  const model = openai("gpt-4.1-mini", { baseUrl: url, apiKey: "none" });
  const parse = generator({ model, instructions: "Parse {{text}}.", input: input.meta({ id: "Text" }), output });

  expect((await parse({ text: "a" })).value).toEqual({ name: "a", parts: [] });
  expect(requests[0].body.response_format.json_schema.schema).toMatchObject({
    type: "object",
    properties: { parts: { items: { $ref: "#" } } },
  });
});

test("a chat completion sends an image as an image, from a piece or an input, and only in a user's turn", async () => {
  const model = scriptedModel(() => "Alike.", { capabilities: { images: true } });
  const [cat, dog] = ["cat", "dog"].map((name) => ({ type: "image", url: `https://example.com/${name}.png` }));
  await chatCompletion([{ role: "user", content: [cat, "Compare it with {{other}}"] }], {
    model,
    inputs: { other: variable(dog) },
  });

  expect(model.requests[0].messages[0].content).toEqual([cat, { type: "text", text: "\nCompare it with " }, dog]);
  await expect(chatCompletion([{ role: "system", content: cat }], { model })).rejects.toThrow("user's turn");
});
