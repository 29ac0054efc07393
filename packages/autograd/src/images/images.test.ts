import { imagePlaceholder } from "@kit/core/internal";
import { ModelError, textOf } from "@kit/models";
import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { backward, generator, judgeEvaluator, withCandidate } from "../index.js";
import { imagesIn, textAndImages, withImages } from "./images.js";

const urlOf = (name) => `data:image/png;base64,${btoa(name)}`;
const part = (name) => ({ type: "image", url: urlOf(name) });
const mark = (name) => imagePlaceholder(urlOf(name));
const text = (text) => ({ type: "text", text });
const seeing = (reply) => scriptedModel(reply, { capabilities: { images: true } });
const RULING = '{"explanation":"Wrong.","score":0}';

function reader(options) {
  const input = z.object({ photo: z.any(), other: z.any().optional(), note: z.string().optional() });
  return generator({ model: seeing(() => "cat"), instructions: "Name it.", input, ...options });
}
const turn = async (input, options) => (await reader(options)(input)).messages.at(-1).content;

test("image parts need no option, and give the request that named URLs give", async () => {
  const named = await turn({ photo: [urlOf("a"), urlOf("b")], note: "Hi" }, { images: ["photo"] });
  expect(named).toEqual([part("a"), part("b"), text("note: Hi")]);
  expect(await turn({ photo: [part("a"), part("b")], note: "Hi" })).toEqual(named);
  expect(await turn({ photo: part("a") })).toEqual([part("a")]);
});

test("images in several fields, nested ones and placed ones have captions that the text refers to", async () => {
  expect(await turn({ photo: part("a"), other: { scan: part("b") } })).toEqual([
    ...[text(mark("a")), part("a"), text(mark("b")), part("b")],
    text(`photo: ${mark("a")}\nother: {"scan":"${mark("b")}"}`),
  ]);
  const placed = [text(mark("a")), part("a"), text(`Name ${mark("a")}.`)];
  expect(await turn({ photo: part("a") }, { instructions: "Name {{photo}}." })).toEqual(placed);
  const template = "{{#user}}Name {{photo}}.{{/user}}";
  expect(await turn({ photo: urlOf("a") }, { template, images: ["photo"] })).toEqual(placed);
});

test("nearest demos are found by the text beside an image", async () => {
  const examples = [
    { input: { photo: part("a"), note: "tail" }, output: "same image" },
    { input: { photo: part("b"), note: "whiskers" }, output: "same text" },
  ];
  const program = withCandidate(reader(), { demos: { examples, nearest: 1 } });
  const { messages } = await program({ photo: part("a"), note: "whiskers" });
  expect(messages.slice(1, 3).map(({ content }) => content)).toEqual([
    [part("b"), text("note: whiskers")],
    "same text",
  ]);
});

test("a link is an image only when it is known to be one", () => {
  const [link, photo] = ["https://a.invalid/page", "https://a.invalid/photo"];
  expect(textAndImages({ link, photo, html: `<img src='${urlOf("a")}'>` }, [photo])).toEqual({
    text: JSON.stringify({ link, photo: imagePlaceholder(photo), html: `<img src='${mark("a")}'>` }),
    images: [photo, urlOf("a")],
  });
});

test("a request holds eight images, each once, and says which it lacks", async () => {
  const names = [..."aabcdefghi"];
  const model = seeing(() => "ok");
  await withImages(model, names.map(urlOf)).generate(names.map(mark).join(" "));
  const [{ messages }] = model.requests;
  expect(imagesIn(messages)).toEqual([..."abcdefgh"].map(urlOf));
  expect(messages[0].content.at(-1)).toEqual(text(` ${mark("i").slice(0, -1)}, not shown]`));
});

test.each([
  ["bad_request", [4, 0]],
  ["unsupported_content", [4, 0]],
  ["prompt_too_long", [4, 2, 1]],
])("after %s the request goes again with fewer images", async (code, counts) => {
  const model = seeing(({ messages }) => {
    if (imagesIn(messages).length > 1) throw new ModelError(code, "No.");
    return "ok";
  });
  const names = [..."abcd"];
  await withImages(model, names.map(urlOf)).generate(names.map(mark).join(" "));
  expect(model.requests.map(({ messages }) => imagesIn(messages).length)).toEqual(counts);
});

test("an outage is not taken for a refusal of images", async () => {
  const model = seeing(() => Promise.reject(new ModelError("unauthorized", "No key.")));
  await expect(withImages(model, [urlOf("a")]).generate(mark("a"))).rejects.toThrow("No key.");
  expect(model.requests).toHaveLength(1);
});

test.each([true, false])("a judge and the critics see the image if their model takes images: %s", async (images) => {
  const model = scriptedModel(() => RULING, { capabilities: { images } });
  const judge = judgeEvaluator({ model, instructions: "Judge." });
  const context = { photo: part("a") };
  const answer = await reader()(context);
  await backward((await judge(answer, "dog", { context })).score, { model });
  await backward((await judge(answer, "dog", { context, labels: 1 })).score, { model });

  expect(model.requests.map(({ messages }) => imagesIn(messages))).toEqual(Array(4).fill(images ? [urlOf("a")] : []));
  for (const { messages } of model.requests) {
    expect(textOf(messages.at(-1))).toContain(images ? `${mark("a")}\n[image]` : "not shown]");
    expect(textOf(messages.at(-1))).not.toContain("base64");
  }
});
