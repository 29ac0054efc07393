import { test } from "node:test";
import { conformanceChecks } from "@kit/models/testing";
import { acme } from "./acme.js";

const checks = conformanceChecks({
  create: (options) => acme("small", options),
  // Plays the server. Write it from the provider's documentation, not from the client, so that it can disagree.
  respond(request, { text = "", toolCall, usage }) {
    const answer = {
      output: text,
      calls: toolCall && [{ id: "call_1", tool: toolCall.name, json: toolCall.arguments }],
      cut_off: false,
      tokens: { read: usage.inputTokens, written: usage.outputTokens },
    };
    if (!JSON.parse(request.body).stream) return { contentType: "application/json", body: JSON.stringify(answer) };
    const events = [...text.split(/(?= )/).map((piece) => ({ piece })), { answer }];
    return {
      contentType: "text/event-stream",
      body: events.map((event) => `data: ${JSON.stringify(event)}\n\n`).join(""),
    };
  },
  endMarker: true,
  refusals: true,
});

for (const { name, run } of checks) test(name, () => run());
