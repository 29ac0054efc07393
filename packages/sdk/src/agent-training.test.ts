import { scriptedModel } from "@kit/models/testing";
import { expect, test, vi } from "vitest";
import { z } from "zod";
import {
  agent,
  component,
  demoOptimizer,
  dryRun,
  evaluate,
  exactMatch,
  optimize,
  programTool,
  stepsOf,
  textOptimizer,
  tool,
} from "./index.js";

// A simulation: the model writes a code in capitals only when the tool's description or an example shows it to.
function simulated({ messages, tools }) {
  const [system, question] = messages;
  const result = messages.find(({ role }) => role === "tool")?.content[0];
  if (result) return result.isError ? "unknown" : result.text;
  const knows = `${tools[0].description}${system.content}`.match(/capitals|"code":"[A-Z]/);
  const code = knows ? question.content.toUpperCase() : question.content;
  return {
    finishReason: "tool-calls",
    toolCalls: [{ type: "tool-call", id: "a", name: "stock", arguments: JSON.stringify({ code }) }],
  };
}

function setUp(needsApproval = false) {
  const run = vi.fn(({ code }) =>
    code === code.toUpperCase() ? code.slice(3) : Promise.reject(new Error("Codes are in CAPITALS.")),
  );
  const stock = tool({
    name: "stock",
    description: "Looks up stock.",
    input: z.object({ code: z.string() }),
    run,
    needsApproval,
  });
  const clerk = agent({ model: scriptedModel(simulated, { capabilities: { tools: true } }), tools: [stock] });
  const data = Array.from({ length: 60 }, (_, n) => ({
    input: { question: `${n % 4 ? "sku" : "SKU"}${n}` },
    target: String(n),
  }));
  return { run, clerk, options: { data, metric: exactMatch() } };
}

test("feedback on the answer passes a tool's error and reaches its description", async () => {
  const { clerk, options } = setUp();
  const optimizerModel = scriptedModel(({ messages }) => {
    const request = messages[1].content;
    if (request.includes("<proposed_variable>"))
      return "<proposed_variable>Looks up stock by a code in capitals.</proposed_variable>";
    if (request.includes('name="previous step"')) {
      return `<feedback for="previous step">${/Codes are in \w+/.exec(request)?.[0]}</feedback>`;
    }
    return request.includes("Codes are in CAPITALS")
      ? '<feedback for="tool stock">Say how codes are written.</feedback>'
      : "No fault.";
  });

  const result = await optimize(clerk, { ...options, optimizerModel, optimizers: [textOptimizer()] });

  expect(result.test).toMatchObject({ after: 1, significant: true });
  expect(Object.keys(result.candidates.at(-1).changes)).toEqual(["tools.stock.description"]);
  expect([(await result.program.run("sku7")).answer, (await clerk.run("sku7")).answer]).toEqual(["7", "unknown"]);
});

test("the moves of runs that ended well become its examples", async () => {
  const { clerk, options } = setUp();
  const result = await optimize(clerk, { ...options, optimizers: [demoOptimizer({ bootstrapped: 6 })] });
  expect(result.test.after).toBe(1);
  expect(result.program.parameters.demos.value.examples).toContainEqual(
    expect.objectContaining({ output: expect.objectContaining({ tool: "stock" }) }),
  );
});

test("approval still applies in training", async () => {
  const { clerk, options, run } = setUp(true);
  expect((await optimize(clerk, { ...options, maxSteps: 0 })).test.after).toBe(0);
  expect(run).not.toHaveBeenCalled();
});

test.each(["native", "prompted"])(
  "a %s agent that answers at once gets labelled demos, with or without tools",
  async (toolMode) => {
    const stock = tool({ name: "stock", description: "Looks up stock.", input: z.object({}), run: () => 1 });
    const data = Array.from({ length: 90 }, (_, n) => ({
      input: `${["red", "green", "blue"][n % 3]} item${n}`,
      target: `${n % 3}`,
    }));
    // The simulated model repeats the answer of the nearest example, which comes last.
    const model = scriptedModel(({ messages }) => {
      const answer = [...messages[0].content.matchAll(/move: {"answer":"(\d)"}/g)].at(-1)?.[1] ?? "0";
      return toolMode === "native" ? answer : JSON.stringify({ action: { answer } });
    });
    for (const tools of [[], [stock]]) {
      const clerk = agent({ model, tools, toolMode });
      expect(stepsOf(clerk)[""]).toMatchObject({
        kind: "agent",
        layout: { tools: tools.map(({ name }) => ({ name })) },
      });
      expect((await optimize(clerk, { data, metric: exactMatch() })).test.after).toBe(1);
    }
  },
);

test("an agent that uses its tools is never shown a label as if it had needed none", async () => {
  const { clerk, options } = setUp();
  const { candidates } = await optimize(clerk, { ...options, optimizers: [demoOptimizer()] });
  const opening = candidates[1].changes.demos.examples.filter(({ input }) => !input.progress);
  expect(new Set(opening.map(({ output }) => output.tool))).toEqual(new Set(["stock"]));
});

/** An agent that sends one mail for each question, and then repeats what it was told. */
function mailer(options) {
  const run = vi.fn(() => "Sent.");
  const send = tool({ name: "send", description: "Sends a mail.", input: z.object({}), run, ...options });
  const model = scriptedModel(({ messages }) =>
    JSON.stringify(
      messages.length === 2 ? { tool: "send" } : { answer: messages[3].content.replace("Result of send: ", "") },
    ),
  );
  const data = Array.from({ length: 30 }, (_, n) => ({ input: `Mail ${n}`, target: "Sent." }));
  return { run, clerk: agent({ model, tools: [send] }), options: { data, metric: exactMatch() } };
}

const aboutTools = ({ warnings }) => warnings.filter((warning) => warning.startsWith("These tools"));

test("a tool with side effects runs in no part of training, and runs for a live call beside it", async () => {
  const { run, clerk, options } = mailer({ sideEffects: true });
  const [live, ...results] = await Promise.all([
    clerk.run("A real mail."),
    optimize(clerk, { ...options, optimizers: [demoOptimizer()] }),
    evaluate(
      component({ clerk }, (input) => clerk(input)),
      options,
    ),
    dryRun(clerk, options),
  ]);
  expect([live.answer, run.mock.calls.length]).toEqual(["Sent.", 1]);
  expect(results.map(aboutTools)).toEqual(Array(3).fill([expect.stringContaining("they don't run")]));
  expect((await results[0].program.run("Another real mail.")).answer).toBe("Sent.");
});

test("the guard holds for an agent that is another's tool", async () => {
  const { run, clerk, options } = mailer({ sideEffects: true });
  const model = scriptedModel(() => '{"tool":"clerk","arguments":{"question":"Mail it."}}');
  const boss = agent({ model, tools: [programTool(clerk, { name: "clerk", description: "Mails.", endsRun: true })] });
  const result = await evaluate(boss, options);
  expect([result.rows[0].output, run.mock.calls.length, aboutTools(result).length]).toEqual([
    "Done, with no output.",
    0,
    1,
  ]);
});

test.each([
  [
    "has a stand-in, which needs no approval",
    { sideEffects: true, needsApproval: true, inTraining: () => "Sent." },
    0,
    [],
  ],
  ["is told to run", { sideEffects: true, inTraining: "run" }, 30, []],
  ["has no side effects", { sideEffects: false }, 30, []],
  ["doesn't say", {}, 30, [expect.stringContaining("runs for real, on every row: send")]],
])("a tool that %s", async (_name, toolOptions, runs, warnings) => {
  const { run, clerk, options } = mailer(toolOptions);
  const result = await evaluate(clerk, options);
  expect([result.score, run.mock.calls.length, aboutTools(result)]).toEqual([1, runs, warnings]);
});

test("a label is no demo for an agent whose tools end its runs", async () => {
  const { clerk, options } = mailer({ sideEffects: false, endsRun: true });
  const data = options.data.map((row, index) => (index % 2 ? row : { ...row, target: "Not sent." }));
  const { candidates } = await optimize(clerk, { ...options, data, optimizers: [demoOptimizer()] });
  const moves = candidates.flatMap(({ changes }) => changes.demos?.examples ?? []).map(({ output }) => output.tool);
  expect(new Set(moves)).toEqual(new Set(["send"]));
});
