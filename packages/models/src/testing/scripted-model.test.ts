import { expect, test } from "vitest";
import { scriptedModel } from "./scripted-model.js";

test("it complains about unused steps and extra calls", async () => {
  const model = scriptedModel(["one"]);
  expect(model.assertDone).toThrow("Only 0 of the script's 1");
  expect((await model.generate("Hi")).text).toBe("one");
  expect(model.assertDone).not.toThrow();
  await expect(model.generate("Again")).rejects.toThrow("no reply for call 2");
});
