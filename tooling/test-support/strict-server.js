import { faultIn } from "./api-rules.js";
import { startServer } from "./start-server.js";

/**
 * A loopback server that refuses what the real ones do, and answers the rest through `respond`, a `mockProvider()`.
 * `complain` gets a request's body and path, and returns what this one model has against it: a message for a 400, or
 * `{ status, ...error }`.
 */
export async function strictServer(respond, complain = () => undefined) {
  const server = await startServer(async ({ url, body }, response) => {
    const complaint = complain(body, url) || faultIn(url, body);
    if (complaint) {
      const { status = 400, ...error } = typeof complaint === "string" ? { message: complaint } : complaint;
      return { status, json: { error: { type: "invalid_request_error", ...error } } };
    }
    const answer = { text: "{}", usage: { inputTokens: 11, outputTokens: 7 } };
    const { contentType, body: content } = await respond({ url, body: JSON.stringify(body) }, answer);
    response.writeHead(200, { "content-type": contentType }).end(content);
  });
  const bodies = () => server.requests.map(({ body }) => body);
  return { ...server, bodies, options: { baseUrl: server.url, apiKey: "x" } };
}
