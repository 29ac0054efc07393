import { backward, component, parameter } from "@kit/autograd";
import { createRandom } from "@kit/core";
import { scriptedModel } from "@kit/models/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { tickets } from "./fixtures/tickets.js";
import { trainClassifier } from "./train-classifier.js";

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const pairs = (list) => list.map(([input, target]) => ({ input, target }));

test("it answers in the target's shape, with every label's probability", async () => {
  const program = await trainClassifier(tickets(90));
  const { value, confidence, probabilities } = await program({ text: "Where are my REFUNDS?", id: 7 });
  expect(value).toEqual({ queue: "billing" });
  expect(probabilities.queue).toHaveLength(3);
  expect(probabilities.queue[0]).toEqual({ label: "billing", probability: confidence });
  expect(mean(probabilities.queue.map(({ probability }) => probability))).toBeCloseTo(1 / 3);
  expect((await program({ text: "zzz" })).confidence).toBeLessThan(0.6);
});

test("labels keep their types, and a list may have any number of them", async () => {
  const examples = tickets(200).map(({ input, target: { queue } }) => ({
    input,
    target: {
      code: { account: 1, billing: "1", bug: null }[queue],
      urgent: input.text.includes("quickly"),
      tags: ["hello", "thanks"].filter((tag) => input.text.includes(tag)),
      source: "mail",
      notes: [],
    },
  }));
  const program = await trainClassifier(examples);
  const answer = async (text) => (await program({ text })).value;
  const same = { source: "mail", notes: [] };
  expect(await answer("hello login quickly thanks team")).toEqual({
    code: 1,
    urgent: true,
    tags: ["hello", "thanks"],
    ...same,
  });
  expect(await answer("refund please today again help")).toEqual({ code: "1", urgent: false, tags: [], ...same });
  expect(await answer("crash thanks today still team")).toEqual({
    code: null,
    urgent: false,
    tags: ["thanks"],
    ...same,
  });
});

test.each([
  [
    "Chinese",
    ["我想申请退款", "请把钱退给我", "退款还没到账"],
    ["我忘记了密码", "密码不正确", "怎么修改密码"],
    "退款要多久",
    "密码丢了",
  ],
  [
    "Japanese",
    ["返金してください", "返金はまだですか", "返金を希望します"],
    ["パスワードを忘れた", "パスワードが違う", "パスワードの変更"],
    "返金の方法",
    "新しいパスワード",
  ],
  [
    "Korean",
    ["환불을 원해요", "환불이 안 됐어요", "환불해 주세요"],
    ["비밀번호를 잊었어요", "비밀번호가 틀려요", "비밀번호 변경"],
    "환불은 언제",
    "비밀번호는 어디",
  ],
  [
    "Thai",
    ["ฉันต้องการคืนเงิน", "ขอคืนเงินหน่อย", "ยังไม่ได้คืนเงิน"],
    ["ฉันลืมรหัสผ่าน", "รหัสผ่านไม่ถูก", "เปลี่ยนรหัสผ่าน"],
    "คืนเงินเมื่อไร",
    "รหัสผ่านหาย",
  ],
])("it reads %s", async (_language, billing, account, refund, password) => {
  const program = await trainClassifier(
    pairs([...billing.map((text) => [text, "billing"]), ...account.map((text) => [text, "account"])]),
  );
  expect([(await program(refund)).value, (await program(password)).value]).toEqual(["billing", "account"]);
});

test("a word means something else in another field, and a field that some examples lack may be left out", async () => {
  const program = await trainClassifier(
    pairs([
      [{ from: "Oslo", to: "Rome" }, "south"],
      [{ from: "Oslo", to: "Athens", note: "soon" }, "south"],
      [{ from: "Rome", to: "Oslo" }, "north"],
      [{ from: "Athens", to: "Oslo" }, "north"],
    ]),
  );
  expect((await program({ from: "Oslo", to: "Lima" })).value).toBe("south");
  expect((await program({ to: "Oslo", from: "Lima" })).value).toBe("north");
  await expect(program({ from: "Oslo" })).rejects.toThrow('The input lacks "to"');
  await expect(program("Oslo")).rejects.toMatchObject({ code: "invalid_input" });
});

test("the seed and the examples decide the weights", async () => {
  const weights = async (seed) => (await trainClassifier(tickets(60), { seed })).parameters.weights.value;
  expect(await weights(1)).toEqual(await weights(1));
  expect(await weights(1)).not.toEqual(await weights(2));
});

test.each([0, 0.4, 1])("on new rows the confidence matches the accuracy, with a noise of %d", async (noise) => {
  // Each row is there twice, which would teach overconfidence if a row's copy could be in another fold.
  const program = await trainClassifier([...tickets(400, { noise }), ...tickets(400, { noise })]);
  const fresh = tickets(1000, { seed: 2, noise });
  const answers = await Promise.all(fresh.map(({ input }) => program(input)));
  const accuracy = mean(answers.map(({ value }, index) => value.queue === fresh[index].target.queue));
  expect(Math.abs(mean(answers.map(({ confidence }) => confidence)) - accuracy)).toBeLessThan(0.06);
});

test("any texts and labels give one of the labels, with a confidence from 0 to 1", async () => {
  const text = fc.string({ unit: "binary" });
  const label = fc.constantFrom("__proto__", "", 0, true, null);
  const property = fc.asyncProperty(fc.array(fc.tuple(text, label)), text, async (rows, input) => {
    const examples = pairs([["a", "first"], ["b", "second"], ...rows]);
    const { value, confidence } = await (await trainClassifier(examples))(input);
    expect(examples.map(({ target }) => target)).toContain(value);
    expect(confidence > 0 && confidence <= 1).toBe(true);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("a text of very many different n-grams leaves the rarest out, and the others still decide", async () => {
  const random = createRandom(1);
  const junk = () => Array.from({ length: 400 }, () => random.next().toString(36).slice(2, 8)).join(" ");
  const examples = tickets(120).map(({ input, target }) => ({ input: { ...input, log: junk() }, target }));
  const program = await trainClassifier(examples);
  expect(program.parameters.weights.value.vocabulary.counts.length).toBeLessThan(2 ** 18);
  expect((await program({ text: "refund please", log: junk() })).value).toEqual({ queue: "billing" });
});

test("a fit lets other work run, and stops at an abort", async () => {
  const controller = new AbortController();
  const fit = trainClassifier(tickets(5000), { signal: controller.signal });
  setTimeout(() => controller.abort(new Error("Enough.")), 0);
  await expect(fit).rejects.toThrow("Enough.");
  const program = await trainClassifier(tickets(10));
  await expect(program({ text: "a" }, { signal: controller.signal })).rejects.toThrow("Enough.");
});

test("feedback passes through it to the step that wrote its input", async () => {
  const route = await trainClassifier(tickets(30));
  const text = parameter("refund");
  const program = component({ route, text }, () => route({ text }));
  const gradients = await backward(await program({}), { feedback: "Wrong queue.", model: scriptedModel([]) });
  expect(gradients.of(text)).toMatchObject([{ text: "Wrong queue." }]);
  expect(gradients.of(route.parameters.weights)).toEqual([]);
});

describe("bad input", () => {
  const image = { type: "image", url: "https://example.com/a.png" };
  const essays = Array.from({ length: 30 }, (_, n) => [`q${n}`, `answer ${n}`]);
  test.each([
    [undefined, "invalid_option", "must be a list"],
    [[], "too_few_rows", "at least two"],
    [[{ input: "a", target: 1 }, { text: "b" }], "invalid_option", "examples[1] has no input"],
    [
      pairs([
        ["a", 1],
        [{ text: "b" }, 2],
      ]),
      "invalid_input",
      "must all be objects, or all be texts",
    ],
    [
      pairs([
        [{ image }, 1],
        [{ image }, 2],
      ]),
      "invalid_input",
      "can't read images",
    ],
    [
      pairs([
        ["a", { q: 1 }],
        ["b", {}],
      ]),
      "invalid_target",
      '"q" of examples[1] is missing',
    ],
    [
      pairs([
        ["a", { q: { x: 1 } }],
        ["b", { q: 1 }],
      ]),
      "invalid_target",
      "needs a label",
    ],
    [
      pairs([
        ["a", 1],
        ["b", Number.NaN],
      ]),
      "invalid_target",
      'is "NaN"',
    ],
    [
      pairs([
        ["a", ["x"]],
        ["b", "y"],
      ]),
      "invalid_target",
      "a list of labels in every example",
    ],
    [
      pairs([
        ["a", "x"],
        ["b", "x"],
      ]),
      "invalid_target",
      "nothing to learn",
    ],
    [pairs(essays), "invalid_target", "30 different values"],
  ])("case %# is refused with its reason", async (examples, code, message) => {
    await expect(trainClassifier(examples)).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
  });

  test.each([{ seed: Number.NaN }, { embeddingModel: "openai:small" }])("the option %o is refused", async (options) => {
    await expect(trainClassifier(tickets(9), options)).rejects.toMatchObject({ code: "invalid_option" });
  });
});
