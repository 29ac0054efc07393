// A help desk whose teams have swapped duties since their tools were described. Each team has two topics, and the
// descriptions give one of the two to another team. The descriptions and the requests are model-written.
import { readFileSync } from "node:fs";
import { agent, createRandom, parameter, tool } from "@kit/sdk";
import { z } from "zod";

const DESCRIPTIONS = {
  it_ticket: "Opens a ticket with IT, for computers, software, accounts, printers and copiers.",
  facilities_ticket: "Opens a ticket with Facilities, for repairs, furniture, cleaning, door badges and access cards.",
  people_ticket: "Opens a ticket with the People team, for leave, absence, salaries and payslips.",
  finance_ticket: "Opens a ticket with Finance, for expenses, invoices, budgets and travel bookings.",
  office_ticket: "Opens a ticket with the office managers, for catering and staff parking.",
};
const INSTRUCTIONS =
  "You work at a company's help desk. Open one ticket for the employee's request, with the right team.";

/** A row is scored on the first tool that is called, which ends the run. */
function ticketTool([name, description]) {
  function run() {
    throw new Error("A real ticket would have been opened.");
  }
  return tool({
    name,
    description,
    input: z.object({}),
    run,
    sideEffects: true,
    inTraining: () => name,
    endsRun: true,
  });
}

/** Only the tools' descriptions can be trained. */
export const helpDesk = (model) =>
  agent({
    model,
    tools: Object.entries(DESCRIPTIONS).map(ticketTool),
    instructions: parameter(INSTRUCTIONS, { trainable: false }),
    demos: false,
    toolMode: "prompted",
    requireTool: true,
    maxSteps: 2,
  });

export function metric({ output, target }) {
  if (output === target) return 1;
  return { score: 0, feedback: `The result was ${output}, but the team behind ${target} handles this request.` };
}

/** Of each topic's 16 requests, 6 are for training, 4 for validation and 6 for the test. */
export function loadTask() {
  const random = createRandom("agent-training");
  const topics = Object.values(JSON.parse(readFileSync(new URL("requests.json", import.meta.url), "utf8")));
  const drawn = topics.map(({ tool: target, requests }) =>
    random.shuffle(requests).map((request) => ({ input: { request }, target })),
  );
  const split = (from, to) => random.shuffle(drawn.flatMap((rows) => rows.slice(from, to)));
  return { name: "help-desk", train: split(0, 6), val: split(6, 10), test: split(10, 16) };
}
