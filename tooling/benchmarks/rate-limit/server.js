// A chat server in a process of its own: a token bucket of 50 a second with a burst of 10, and 100 ms for each reply.
import { createServer } from "node:http";

const [PER_SECOND, BURST, REPLY_MS] = [50, 10, 100];
const REPLY = JSON.stringify({
  id: "chatcmpl-1",
  object: "chat.completion",
  created: 0,
  model: "gpt-4.1-mini",
  choices: [{ index: 0, message: { role: "assistant", content: "ok" }, finish_reason: "stop" }],
  usage: { prompt_tokens: 10, completion_tokens: 1, total_tokens: 11 },
});
const REFUSAL = JSON.stringify({
  error: { message: "Rate limit reached.", type: "requests", code: "rate_limit_exceeded" },
});
const json = { "content-type": "application/json" };

let [level, filledAt, refusals] = [BURST, 0, 0];
const server = createServer((request, response) => {
  request.resume();
  const now = performance.now();
  [level, filledAt] = [Math.min(BURST, level + ((now - filledAt) * PER_SECOND) / 1000), now];
  if (level < 1) {
    refusals++;
    response.writeHead(429, { ...json, "retry-after": "1" }).end(REFUSAL);
  } else {
    level--;
    setTimeout(() => response.writeHead(200, json).end(REPLY), REPLY_MS);
  }
});
server.listen({ port: 0, host: "127.0.0.1", backlog: 2048 }, () => process.send(server.address().port));
process.on("message", () => process.send(refusals));
process.on("disconnect", () => process.exit());
