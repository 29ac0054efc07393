import type { McpServer } from "./mcp-tools.js";

/** A value as short as "v1" is no secret, and hiding it would garble the text. */
const SHORTEST_SECRET = 8;

function secretsOf(server: McpServer): string[] {
  if (!("url" in server)) return [];
  const url = URL.canParse(server.url) ? new URL(server.url) : undefined;
  const inAddress = url ? [url.username, url.password, ...url.searchParams.values()] : [];
  return [...Object.values(server.headers ?? {}), ...inAddress]
    .map(String)
    .flatMap((secret) => [secret, encodeURIComponent(secret), secret.replace(/^\w+ /, "")])
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length);
}

/** Takes the server's credentials out of an error, in place. Servers echo them, and a failed call's message goes to the model. */
export function hideSecrets(error: unknown, server: McpServer): void {
  if (!(error instanceof Error)) return;
  for (const field of ["message", "stack"] as const) {
    const text = error[field] ?? "";
    const hidden = secretsOf(server).reduce((rest, secret) => rest.replaceAll(secret, "[key]"), text);
    if (hidden !== text) Reflect.set(error, field, hidden);
  }
}
