import { redact } from "@kit/models/internal";
import type { McpServer } from "./mcp-tools.js";

function secretsOf(server: McpServer): string[] {
  if (!("url" in server)) return [];
  const url = URL.canParse(server.url) ? new URL(server.url) : undefined;
  const inAddress = url ? [url.username, url.password, ...url.searchParams.values()] : [];
  return [...Object.values(server.headers ?? {}), ...inAddress].map(String);
}

/** Takes the server's credentials out of an error, in place. Servers echo them, and a failed call's message goes to the model. */
export function hideSecrets(error: unknown, server: McpServer): void {
  if (!(error instanceof Error)) return;
  for (const field of ["message", "stack"] as const) {
    const text = error[field] ?? "";
    const hidden = redact(text, secretsOf(server));
    if (hidden !== text) Reflect.set(error, field, hidden);
  }
}
