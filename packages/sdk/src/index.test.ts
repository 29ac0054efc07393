import { fileURLToPath } from "node:url";
import { openaiServer, runNode } from "@kit/test-support";
import { expect, test } from "vitest";

const cwd = fileURLToPath(new URL("..", import.meta.url));

test.each([
  ["module", "await import"],
  ["commonjs", "require"],
])("the built packages work together as %s", async (type, load) => {
  const server = await openaiServer(() => '{"queue":"bug"}');
  const script = `(async () => {
    const { generator, KitError } = ${load}("@kit/sdk");
    const { openai } = ${load}("@kit/models/openai");
    const { z } = ${load}("zod");
    const shape = { instructions: "Route.", input: z.object({ text: z.string() }), output: z.object({ queue: z.string() }) };
    const { value } = await generator({ model: openai("m"), ...shape })({ text: "Hi" });
    const error = await openai("m", { apiKey: "" }).generate("Hi").catch((thrown) => thrown);
    console.log(value.queue, error instanceof KitError);
  })()`;
  expect(await runNode([`--input-type=${type}`, "--eval", script], { cwd, env: server.env })).toEqual({
    status: 0,
    stdout: "bug true\n",
    stderr: "",
  });
});

test("ws is loaded by the first connection, not by the import", async () => {
  const script = `const { connectRemote } = require("@kit/sdk");
    const loaded = () => Object.keys(require.cache).some((path) => /node_modules.ws.lib/.test(path));
    const before = loaded();
    connectRemote("no URL").catch(({ code }) => console.log(before, loaded(), code));`;
  expect((await runNode(["--eval", script], { cwd })).stdout).toBe("false true invalid_option\n");
});

test("a program made with require trains under import as it does in one copy, and errors are recognised both ways", async () => {
  const script = `(async () => {
    const [made, trainer] = [require("@kit/sdk"), await import("@kit/sdk")];
    const { scriptedModel } = require("@kit/models/testing");
    const { z } = require("zod");
    const model = scriptedModel(({ messages }) => {
      const asked = messages.at(-1).content;
      if (asked.includes("<proposed_variable>")) return "<proposed_variable>Name the parity.</proposed_variable>";
      if (asked.includes("<feedback")) return "Say what to name.";
      return messages[0].content.startsWith("Name") ? JSON.stringify({ odd: asked % 2 === 1 }) : "Unreadable.";
    });
    const data = Array.from({ length: 60 }, (_, n) => ({ input: { text: String(n) }, target: { odd: n % 2 === 1 } }));
    const shape = { model, instructions: "Tell.", input: z.object({ text: z.string() }), output: z.object({ odd: z.boolean() }) };
    const train = async (inner, outer) => {
      const tell = inner.generator(shape);
      const program = outer.component({ tell }, (input) => tell(input));
      const { test, usage, candidates } = await trainer.optimize(program, { data, metric: inner.macroF1("odd") });
      return JSON.stringify([Object.keys(trainer.stepsOf(program)), test.after, usage.calls, candidates]);
    };
    const alone = await train(trainer, trainer);
    class Mine extends made.KitError {}
    const error = new trainer.ModelError("timeout", "No.");
    console.log(made.generator === trainer.generator, alone.slice(0, 11), alone === (await train(made, made)), alone === (await train(made, trainer)));
    console.log(error instanceof made.ModelError, error instanceof made.KitError, error instanceof made.InputError, error instanceof Mine);
    console.log(await made.producer([1]).pipe(trainer.transformer((n) => n + 1)).run());
  })()`;
  const { stdout, stderr } = await runNode(["--eval", script], { cwd });
  expect(stderr + stdout).toBe('false [["tell"],1 true true\ntrue true false false\n[ 2 ]\n');
});
