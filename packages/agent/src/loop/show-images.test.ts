import { ModelError } from "@kit/models";
import { expect, test } from "vitest";
import { calling, doubler, imagesOf, nativeModel, observations, seeingModel } from "../../test/script.js";
import { agent, agentMemory } from "../index.js";

const image = (name) => ({ type: "image", url: `https://example.com/${name}.png` });
const camera = () => doubler({ run: ({ n }) => ({ title: "Shot", picture: image(n) }) });

test("the images of a question reach the model, and stay in the memory", async () => {
  const memory = agentMemory();
  const model = seeingModel(["A cat.", "Black."]);
  const viewer = agent({ model });
  await viewer.run({ question: "What is this?", photo: image("cat") }, { memory });
  await viewer.run("Which colour?", { memory });

  const [caption, shown, text] = model.requests[0].messages[1].content;
  expect([shown, text.text]).toEqual([image("cat"), `question: What is this?\nphoto: ${caption.text}`]);
  expect(imagesOf(model.requests[1])).toEqual([image("cat").url]);
});

test.each([
  ["native", calling(["double", { n: 1 }]), "Seen."],
  ["prompted", '{"tool":"double","arguments":{"n":1}}', '{"answer":"Seen."}'],
])("a %s agent is shown the image in a tool's result", async (toolMode, ...script) => {
  const model = seeingModel(script);
  const result = await agent({ model, tools: [camera()], toolMode }).run("Look.");
  const [, caption, shown] = model.requests[1].messages.at(-1).content;
  expect([shown, observations(result)]).toEqual([image(1), [`{"title":"Shot","picture":"${caption.text}"}`]]);
});

test("only the latest eight images of tools are sent", async () => {
  const shots = Array.from({ length: 10 }, (_, n) => calling(["double", { n }]));
  const model = seeingModel([...shots, "Seen."]);
  await agent({ model, tools: [camera()], maxSteps: 12 }).run("Look.");
  expect(imagesOf(model.requests.at(-1))).toEqual([2, 3, 4, 5, 6, 7, 8, 9].map((n) => image(n).url));
});

test.each([
  ["takes no images", () => nativeModel([calling(["double", { n: 1 }]), "Blind."])],
  [
    "refuses the image",
    () => seeingModel([calling(["double", { n: 1 }]), new ModelError("bad_request", "Bad image."), "Blind."]),
  ],
])("a model that %s is told that it is not shown", async (_name, makeModel) => {
  const model = makeModel();
  expect((await agent({ model, tools: [camera()] }).run("Look.")).answer).toBe("Blind.");
  expect(model.requests.at(-1).messages.at(-1).content[0].text).toContain(", not shown]");
});
