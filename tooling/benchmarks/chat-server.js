import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

const textOf = ({ content }) =>
  typeof content === "string" ? content : content.map((part) => part.text ?? "").join("\n");

/** A loopback server with OpenAI's chat API. `answer(body, texts, path)` gives the reply, which is sent after `delayMs`. */
export async function chatServer(answer, delayMs = 0) {
  const server = createServer(async (request, response) => {
    const body = await json(request);
    const content = await answer(body, body.messages?.map(textOf), request.url);
    if (delayMs > 0 && body.messages) await sleep(delayMs);
    const choices = [{ index: 0, message: { role: "assistant", content }, finish_reason: "stop" }];
    const usage = { prompt_tokens: 1, completion_tokens: 1, total_tokens: 2 };
    response.setHeader("content-type", "application/json");
    response.end(JSON.stringify({ id: "1", object: "chat.completion", created: 0, model: body.model, choices, usage }));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    baseUrl: `http://127.0.0.1:${server.address().port}/v1`,
    close: () => server.close().closeAllConnections(),
  };
}
