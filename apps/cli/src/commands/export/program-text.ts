// A saved program as lines of text, for people and for `git diff`. In its JSON, a whole prompt is one line.
import { readProgramFile } from "@kit/autograd/internal";
import { isRecord, replaceImageData } from "@kit/core/internal";
import { printable } from "../../terminal/format.js";

const factLines = (facts: object) =>
  Object.entries(facts).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${JSON.stringify(value)}`));

function valueLines(value: unknown): string[] {
  if (typeof value === "string") return [value];
  if (!isRecord(value) || !Array.isArray(value.examples)) return [JSON.stringify(value)];
  const { examples, ...rest } = value;
  const demos = examples.map((demo) => replaceImageData(JSON.stringify({ ...demo, exampleId: undefined })));
  return [...factLines(rest), ...demos];
}

export async function programText(path: string): Promise<string> {
  const { generator, steps = {}, parameters, training } = await readProgramFile(path);
  const { trainedOn, validatedOn, ...scores } = training ?? {};
  const rows = { "training rows": trainedOn?.length, "validation rows": validatedOn?.length };
  const sections: [string, string[]][] = [
    ...Object.entries(generator ? { generator } : steps).map(([name, step]): [string, string[]] => [
      name,
      factLines(step),
    ]),
    ...Object.entries(parameters).map(([name, value]): [string, string[]] => [name, valueLines(value)]),
    ["training", factLines({ ...scores, ...rows })],
  ];
  const written = sections
    .filter(([, lines]) => lines.length > 0)
    .map(([name, lines]) => `# ${name}\n${lines.join("\n")}`);
  return printable(written.join("\n\n"));
}
