import { expect, test } from "vitest";
import { copyLastDemo, OPTIMIZE, workspace } from "./tickets.js";

const refused = (message) => ({ status: 400, json: { error: { message } } });
function answer(body) {
  if (body.response_format?.json_schema) return refused("This response_format type is unavailable now");
  return "temperature" in body ? refused("Unsupported parameter: 'temperature'.") : copyLastDemo(body);
}
const generator = {
  model: "openai:gpt-4.1-mini",
  input: { type: "object", properties: { text: { type: "string" } }, required: ["text"] },
  output: { type: "object", properties: { queue: { type: "string" } }, required: ["queue"] },
  settings: { temperature: 0 },
};
const program = {
  format: "kit.program",
  version: 1,
  generator,
  parameters: { instructions: "Route.", demos: { examples: [] } },
};
const stepsIn = ({ stdout, stderr }) =>
  [...`${stdout}${stderr}`.matchAll(/refused (\w+), so/g)].map(([, name]) => name);

test("eval and optimize show each step down once", async () => {
  const { kit } = await workspace({ answer, files: { "p.json": JSON.stringify(program) } });
  expect(stepsIn(await kit(["eval", "tickets.csv", "--program", "p.json"]))).toEqual(["schema", "temperature"]);
  const steps = stepsIn(await kit(OPTIMIZE));
  expect(steps).toContain("schema");
  expect(steps).toEqual([...new Set(steps)]);
});
