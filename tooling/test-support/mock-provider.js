import { afterAll } from "vitest";
import { faultIn } from "./api-rules.js";

/** Where aimock differs from the real servers: it counts nothing for Ollama or Groq's streams, and has its own reason for Gemini's calls. */
function corrected(url, text, { inputTokens, outputTokens }) {
  if (url.startsWith("/api/")) {
    return text
      .replace('"prompt_eval_count":0', `"prompt_eval_count":${inputTokens}`)
      .replace('"eval_count":0', `"eval_count":${outputTokens}`);
  }
  if (url.startsWith("/openai/")) {
    const last = { choices: [], x_groq: { usage: { prompt_tokens: inputTokens, completion_tokens: outputTokens } } };
    return text.replace("data: [DONE]", `data: ${JSON.stringify(last)}\n\n$&`);
  }
  return text.replace('"finishReason":"FUNCTION_CALL"', '"finishReason":"STOP"');
}

/**
 * A `respond` for the conformance suite that has aimock, a third party's loopback server, word each answer in the
 * protocol that the request's path names. Call it at the top of a test file.
 */
export function mockProvider() {
  let starting;
  afterAll(async () => (await starting)?.stop());

  async function start() {
    const { LLMock } = await import("@copilotkit/aimock");
    const mock = new LLMock({ host: "127.0.0.1", port: 0 });
    await mock.start();
    return mock;
  }

  return async ({ url, body }, { text, toolCall, usage: { inputTokens, outputTokens } }) => {
    const fault = faultIn(url, JSON.parse(body));
    if (fault) throw new Error(`The real server would refuse this request: ${fault}`);
    starting ??= start();
    const mock = await starting;
    const usage = {
      ...{ prompt_tokens: inputTokens, input_tokens: inputTokens, promptTokenCount: inputTokens },
      ...{ completion_tokens: outputTokens, output_tokens: outputTokens, candidatesTokenCount: outputTokens },
    };
    mock.clearFixtures().addFixture({
      match: {},
      response: { ...(toolCall ? { toolCalls: [toolCall] } : { content: text }), usage },
      chunkSize: 20,
    });
    const response = await fetch(`${mock.url}${url}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body,
    });
    if (!response.ok) throw new Error(`aimock refused ${url}: ${response.status} ${await response.text()}`);
    const contentType = response.headers.get("content-type");
    if (contentType.includes("amazon")) return { contentType, body: Buffer.from(await response.arrayBuffer()) };
    return { contentType, body: corrected(url, await response.text(), { inputTokens, outputTokens }) };
  };
}
