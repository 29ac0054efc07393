import { chatServer } from "../chat-server.js";
import { PROMPT } from "./world.js";

/** Each library asks in its own format. Only the wrapping of a reply depends on it, never the content. */
const FORMATS = {
  kit: {
    task: (answer) => answer,
    isCritic: (request) => request.includes("<feedback for="),
    critic: (text) => text,
    rewrite: (text) => `<proposed_variable>${text}</proposed_variable>`,
  },
  gepa: { task: (answer) => answer, isCritic: () => false, rewrite: (text) => `\`\`\`\n${text}\n\`\`\`` },
  ax: {
    task: (answer) => `Routing Choice: ${answer}`,
    isCritic: (request) => !request.includes("New Value"),
    critic: (text) => `Feedback Summary: ${text}`,
    rewrite: (text) => `New Value: ${text}`,
  },
};

/**
 * Serves a world's two models, and counts the task model's calls. A library posts its prompts to /best whenever its own
 * choice changes, which adds a point to the curve.
 */
export async function simulatedServer(world, library, delayMs) {
  const format = FORMATS[library];
  const curve = [{ calls: 0, seconds: 0, score: world.testScore(world.prompts) }];
  const state = { calls: 0, rewrites: 0, started: 0, seconds: 0 };

  const server = await chatServer((body, texts, path) => {
    state.started ||= performance.now();
    state.seconds = (performance.now() - state.started) / 1000;
    if (path.endsWith("/best"))
      return void curve.push({ calls: state.calls, seconds: state.seconds, prompts: body.prompts });
    const request = texts.join("\n");
    const [prompt] = PROMPT.exec(request) ?? [];
    if (body.model === "task") {
      state.calls++;
      return format.task(world.answer(prompt, /\w+ about \w+\d/.exec(texts.at(-1))[0]));
    }
    // The critic only repeats the metric's lessons, so having one is no advantage.
    if (format.isCritic(request)) return format.critic(`${world.lessonsIn(request).join(", ")}.`);
    return format.rewrite(world.rewrite(prompt, request, ++state.rewrites));
  }, delayMs);

  return {
    ...server,
    state,
    curve: () =>
      curve.map(({ prompts, ...point }) => (prompts ? { ...point, score: world.testScore(prompts) } : point)),
  };
}

export const postBest = (baseUrl, prompts) =>
  fetch(`${baseUrl}/best`, { method: "POST", body: JSON.stringify({ prompts }) }).then((reply) => reply.text());
