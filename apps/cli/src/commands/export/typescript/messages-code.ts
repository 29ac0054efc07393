// The module's `messages` function, in the layout that the program has. Each mirrors one in the generator's build-messages.ts.
import type { RequestPlan } from "@kit/autograd/internal";
import { IMAGE_DATA } from "@kit/core/internal";
import { indented, literal } from "./literal.js";

function defaultLayout({ placesInput, placed }: RequestPlan): string[] {
  const rest = `unplaced(fields, ${literal(placed)})`;
  return [
    `const system = ${placesInput ? "FORMAT" : "paragraphs(instructions(root), FORMAT)"};`,
    'const opening: Message[] = system ? [{ role: "system", content: system }] : [];',
    `const content = ${placesInput ? `paragraphs(instructions(root), ${rest})` : rest};`,
    'return [...opening, ...demos.flat().map((turn) => ({ ...turn })), { role: "user", content }];',
  ];
}

function ownMessages({ placesInput, format, demos, hasReasoning }: RequestPlan): string[] {
  const unlessAsked = placesInput ? 'if (!chat.some(({ role }) => role === "user")) ' : "";
  const withFormat = [
    'const system = chat[0]?.role === "system" ? chat.shift() : undefined;',
    'chat.unshift({ role: "system", content: paragraphs(system?.content ?? "", FORMAT) });',
  ];
  return [
    "const chat = chatOf(instructions, root);",
    `${unlessAsked}chat.push({ role: "user", content: unplaced(fields, []) });`,
    ...(format && (demos.length > 0 || hasReasoning) ? withFormat : []),
    'const last = chat.map(({ role }) => role).lastIndexOf("user");',
    "return [...chat.slice(0, last), ...demos.flat().map((turn) => ({ ...turn })), ...chat.slice(last)];",
  ];
}

const ownTemplate = () => [
  "return chatOf(template, { ...root, instructions: instructions(root), format: FORMAT, demos });",
];

function pickedDemos({ nearest }: RequestPlan): string[] {
  if (!nearest) return ["const demos = DEMOS;"];
  const withoutImages = nearest.skipsImageData ? `.replace(${IMAGE_DATA}, "")` : "";
  return [
    `const query = Object.values(fields).map(asText).join("\\n")${withoutImages};`,
    `const demos = nearest(query, ${nearest.count}).map(({ shown }) => shown);`,
  ];
}

export function messagesCode(plan: RequestPlan): string {
  const layout = plan.template ? ownTemplate : plan.roles ? ownMessages : defaultLayout;
  const lines = [
    "const fields = tidy(input, INPUT) as Fields;",
    "const root = { ...fields, ...PARAMETERS };",
    ...pickedDemos(plan),
    ...layout(plan),
  ];
  return `export function messages(input: Input): Message[] {\n${indented(lines.join("\n"))}\n}`;
}
