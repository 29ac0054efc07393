import { readFileSync } from "node:fs";
import { generator } from "@kit/autograd";
import { imagesIn } from "@kit/autograd/internal";
import { imagePlaceholder } from "@kit/core/internal";
import { ModelError, textOf } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { scratchFolder } from "@kit/test-support";
import { expect, test } from "vitest";
import { z } from "zod";
import { isRewrite, proposal } from "../../test/simulation.js";
import { toRows } from "../data/example.js";
import { nearDuplicates } from "../data/near-duplicates.js";
import { evaluate, judgeMetric, optimize, textOptimizer } from "../index.js";
import { placeholderReply } from "./placeholder-reply.js";

const dataUrl = (index, length = 400) => `data:image/png;base64,${"A".repeat(length)}${index}`;
const usage = { inputTokens: 100, outputTokens: 10 };
const capabilities = { images: true };
const asPart = (url) => ({ type: "image", url });

function reader(images) {
  const model = scriptedModel(({ messages }) => (messages[0].content.includes("pets") ? "cat" : "rock"), {
    capabilities,
  });
  return generator({ model, instructions: "Name it.", input: z.object({ photo: z.any() }), images });
}
const rowsOf = (photoOf) =>
  Array.from({ length: 40 }, (_, index) => ({ input: { photo: photoOf(index) }, target: "cat" }));

function helperReply(request) {
  if (isRewrite(request)) return { text: proposal("These are pets."), usage };
  const last = textOf(request.messages.at(-1));
  if (last.includes("<step>")) return { text: "Say what they are.", usage };
  return { text: JSON.stringify({ explanation: "Looked.", score: Number(last.includes("prediction: cat")) }), usage };
}

const run = (model, photoOf, { images, ...options } = {}) =>
  optimize(reader(images), {
    data: rowsOf(photoOf),
    metric: judgeMetric({ model }),
    optimizerModel: model,
    optimizers: [textOptimizer()],
    ...options,
  });

test.each([
  ["image parts", (index) => asPart(dataUrl(index)), undefined],
  ["named data: URLs", (index) => dataUrl(index), ["photo"]],
  ["named https: URLs", (index) => `https://photos.invalid/${index}`, ["photo"]],
])("the judge, the critic and the optimiser see %s, each in its case", async (_name, photoOf, images) => {
  const model = scriptedModel(helperReply, { capabilities });
  const result = await run(model, photoOf, { images });
  expect([result.test.before, result.test.after]).toEqual([0, 1]);

  for (const { messages } of model.requests) {
    const parts = messages.at(-1).content;
    expect(imagesIn(messages).length).toBeGreaterThan(0);
    expect(textOf(messages.at(-1))).not.toContain("base64");
    for (const [index, { url }] of parts.entries()) {
      if (url) expect(parts[index - 1].text.slice(-16)).toBe(imagePlaceholder(url));
    }
  }
  const { messages } = model.requests.find(isRewrite);
  expect(textOf(messages.at(-1))).toMatch(/<case>\n<input>\[image \w{8}\]\n\[image\]\n<\/input>/);
  expect(imagesIn(messages).length).toBeLessThanOrEqual(8);
});

test("a model that refuses every image still judges, criticises and rewrites", async () => {
  const model = scriptedModel(
    (request) => {
      if (imagesIn(request.messages).length > 0) throw new ModelError("bad_request", "No images here.");
      return helperReply(request);
    },
    { capabilities },
  );
  const result = await run(model, (index) => asPart(dataUrl(index)));
  expect([result.test.after, result.refused]).toEqual([1, []]);
  expect(result.warnings.join()).toContain("No images here");
});

test("result.json keeps small pictures of the test rows, and no other image data", async () => {
  const dir = scratchFolder()();
  const photoOf = (index) => asPart(dataUrl(index, index % 2 ? 300_000 : 400));
  const result = await run(scriptedModel(helperReply), photoOf, { dir, optimizers: undefined });
  const { testRows, ...rest } = JSON.parse(readFileSync(`${dir}/result.json`, "utf8"));
  const wanted = result.testRows.map(({ input: { photo } }) =>
    photo.url.length > 1000 ? imagePlaceholder(photo.url) : photo.url,
  );
  expect(testRows.map(({ input }) => input.photo.url)).toEqual(wanted);
  expect(JSON.stringify(rest)).not.toContain("base64");
});

test("feedback that quotes an image holds its placeholder", async () => {
  const metric = ({ input }) => ({ score: 0, feedback: `Wrong on ${input.photo.url}.` });
  const { rows } = await evaluate(reader(), { data: rowsOf((index) => asPart(dataUrl(index))), metric });
  expect(rows[0].feedback).toBe(`Wrong on ${imagePlaceholder(dataUrl(0))}.`);
});

test.each([
  ["parts", (index) => asPart(`https://photos.invalid/${index}`)],
  ["data: URLs", dataUrl],
  ["links to image files", (index) => `https://photos.invalid/${index}.jpg`],
])("rows with one question are near-duplicates only when their images, as %s, are the same", (_name, photoOf) => {
  const question = "Which of the animals that live on this farm can be seen in the left half of the photo";
  const rows = (...indexes) =>
    toRows(
      indexes.map((index) => ({ input: { question, photo: photoOf(index) } })),
      "data",
    );
  expect(nearDuplicates(rows(1, 2), rows(2, 3))).toEqual(rows(2));
});

test("a dry run counts a thousand tokens for an image of any size", () => {
  const messages = [{ role: "user", content: [asPart(dataUrl(0, 2_000_000))] }];
  expect(placeholderReply({ messages }).usage.inputTokens).toBe(1002);
});
