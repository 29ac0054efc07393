import { generator } from "@kit/autograd";
import { scriptedModel } from "@kit/models/testing";
import { expect, test } from "vitest";
import { z } from "zod";
import { atOwnPrice } from "./admit.js";

test("a worker's call to one of the program's models is charged at the run's price", () => {
  const price = { input: 1, output: 2 };
  const model = scriptedModel([], { provider: "p", id: "m", price });
  const program = generator({ model, instructions: "Say.", input: z.object({ text: z.string() }) });
  const priceFor = (id) =>
    atOwnPrice({ role: "task", model: { provider: "p", id }, question: {} }, program).model.price;
  expect([priceFor("m"), priceFor("other")]).toEqual([price, undefined]);
});
