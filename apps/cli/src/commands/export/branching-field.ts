import type { GeneratorProgram } from "@kit/autograd";
import { type TemplatePart, type TemplateValue, templateTree } from "@kit/autograd/internal";
import { inputFields } from "../../task/saved-program.js";

function namesIn(value: TemplateValue): string[] {
  if (value.kind === "call") return value.args.flatMap(namesIn);
  return value.kind === "path" ? value.parts.slice(0, value.data ? 2 : 1) : [];
}

/** The names whose values decide which text is sent, as opposed to those that are only written into it. */
function decidingNames(part: TemplatePart): string[] {
  if (part.kind === "text") return [];
  if (part.kind === "block")
    return [...namesIn(part.argument), ...[...part.body, ...part.otherwise].flatMap(decidingNames)];
  return part.value.kind === "call" && !["json", "yaml"].includes(part.value.name) ? namesIn(part.value) : [];
}

/** An input field on which the prompt branches. A placeholder for it would show one branch, and drop the other. */
export function branchingField(program: GeneratorProgram): string | undefined {
  const sources = [program.parameters.instructions.value, program.definition.template ?? ""];
  const names = sources.flatMap(templateTree).flatMap(decidingNames);
  return Object.keys(inputFields(program)).find((name) => names.includes(name));
}
