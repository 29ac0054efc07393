// A chat model with no API, reached through files. Each file is for a reader with no other context, who sees no target.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { createRandom } from "@kit/sdk";
import { textOfRow } from "./tasks.js";

const INPUT = "<<INPUT>>";
const END = "END OF REPLIES";

const hashOf = (value) => createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 10);
const transcript = (messages) => messages.map(({ role, content }) => `[${role}]\n${content}`).join("\n");
const oneLine = (text) => text.replaceAll("\n", "\\n");

/** Writes a request, and waits for a reply that ends in the closing line. A reply from an earlier run is used again. */
async function ask(folder, name, request) {
  const [requestFile, replyFile] = ["request", "reply"].map((part) => join(folder, `${name}.${part}.txt`));
  mkdirSync(folder, { recursive: true });
  if (!existsSync(requestFile)) writeFileSync(requestFile, request);
  for (;;) {
    const reply = existsSync(replyFile) ? readFileSync(replyFile, "utf8").trim() : "";
    if (reply.endsWith(END)) return reply.slice(0, -END.length).trim();
    await sleep(500);
  }
}

export const askOptimizer = (folder, task, messages) =>
  ask(
    folder,
    `optimizer-${task.name}-${hashOf(messages)}`,
    `Write the assistant's next message in this conversation. After it, write the line "${END}".\n\n${transcript(messages)}\n`,
  );

/** Has the cases answered in one reading. A case that the reader skips gets an empty reply. */
async function read(folder, task, introduction, cases) {
  const order = createRandom("order").shuffle([...cases.keys()]);
  const request = `You are the assistant in ${cases.length} separate conversations. ${introduction}

=== THE ${cases.length} CASES ===
${order.map((place, number) => `${number + 1}\t${cases[place]}`).join("\n")}

=== HOW TO REPLY ===
Answer each case by itself, exactly as the conversation asks. Write one line for each: its number, a tab, and the assistant's whole reply, with \\n for a line break. After the last, write the line "${END}".
`;
  const reply = await ask(folder, `task-${task.name}-${hashOf(request)}`, request);
  const lines = new Map(reply.split("\n").map((line) => /^(\d+)\s+(.*)$/.exec(line)?.slice(1) ?? []));
  return cases.map((_case, place) => (lines.get(String(order.indexOf(place) + 1)) ?? "").replaceAll("\\n", "\n"));
}

/** The task model. The first request with a new prompt has every row of the task answered under that prompt. */
export function taskReader(folder, task) {
  const groups = [[...task.train, ...task.val, ...task.test], task.further ?? []].map((rows) => [
    ...new Set(rows.map(textOfRow)),
  ]);
  const longestFirst = groups.flat().sort((a, b) => b.length - a.length);
  const readings = new Map();
  /** Requests that each have demos of their own, with the way to have them and their fellows answered. */
  const announced = new Map();

  async function answer(messages) {
    if (announced.has(hashOf(messages))) return announced.get(hashOf(messages))();
    const { role, content } = messages.at(-1);
    const text = longestFirst.find((each) => content.includes(each));
    const at = content.lastIndexOf(text);
    const last = { role, content: content.slice(0, at) + INPUT + content.slice(at + text.length) };
    const introduction = `They all go as follows, with the case in place of ${INPUT}.\n\n=== THE CONVERSATION ===\n${transcript([...messages.slice(0, -1), last])}`;
    const texts = groups.find((group) => group.includes(text));
    const key = `${groups.indexOf(texts)} ${introduction}`;
    if (!readings.has(key)) readings.set(key, read(folder, task, introduction, texts.map(oneLine)));
    return (await readings.get(key))[texts.indexOf(text)];
  }

  /** Lets requests that share only their system message be answered in one reading, when the first of them arrives. */
  function announce(requests) {
    const turnsOf = (messages) =>
      messages
        .slice(1)
        .map(({ role, content }) => `[${role}] ${oneLine(content)}`)
        .join(" ");
    const introduction = `They all open with this message, and each case holds the turns that follow it. Use a case's earlier turns for that case only.\n\n=== THE OPENING ===\n${transcript(requests[0].slice(0, 1))}`;
    let reading;
    for (const [place, messages] of requests.entries()) {
      announced.set(hashOf(messages), async () => {
        reading ??= read(folder, task, introduction, requests.map(turnsOf));
        return (await reading)[place];
      });
    }
  }
  return { answer, announce };
}
