import type { SavedResult } from "@kit/trainer";
import { type Html, html, scrolling } from "../page/html.js";
import { dollars, whole } from "../page/wording.js";

type Tally = Omit<SavedResult["usageByRole"][number], "role" | "model">;

export function totalUsage({ usageByRole }: SavedResult): Tally {
  return usageByRole.reduce<Tally>(
    (total, { calls, inputTokens, outputTokens, usd }) => ({
      calls: total.calls + calls,
      inputTokens: total.inputTokens + inputTokens,
      outputTokens: total.outputTokens + outputTokens,
      usd: total.usd === null || usd === null ? null : total.usd + usd,
    }),
    { calls: 0, inputTokens: 0, outputTokens: 0, usd: 0 },
  );
}

function line(name: string, model: string, { calls, inputTokens, outputTokens, usd }: Tally): Html {
  const numbers = [whole(calls), whole(inputTokens), whole(outputTokens), dollars(usd)];
  return html`<tr><th scope="row">${name}</th><td>${model}</td>${numbers.map((text) => html`<td class="number">${text}</td>`)}</tr>`;
}

function costInUse({ usdPer1000 }: SavedResult): Html | undefined {
  if (!usdPer1000) return undefined;
  if (usdPer1000.after === null)
    return html`<p>What the program costs in use is unknown, since kit has no price for its calls.</p>`;
  return html`<p>In use, 1,000 rows like the test rows cost ${dollars(usdPer1000.after)} with the final program, and ${dollars(usdPer1000.before)} with the starting one. A judge's calls are no part of that.</p>`;
}

export function costSection(result: SavedResult): Html {
  if (result.usageByRole.length === 0 && result.choices)
    return html`<p>The run called no model, and neither does its program.</p>`;
  const heads = ["Calls", "Tokens in", "Tokens out", "Cost"].map((name) => html`<th class="number">${name}</th>`);
  const lines = result.usageByRole.map(({ role, model, ...tally }) =>
    line(role === "optimizer" ? "optimiser" : role, model, tally),
  );
  return html`${costInUse(result)}<p>The table is for the whole run, the final test included. A reply that was reused counts once, at its list price.</p>${scrolling(
    "Cost by role",
    html`<table><thead><tr><th>Role</th><th>Model</th>${heads}</tr></thead><tbody>${lines}${line("all", "", totalUsage(result))}</tbody></table>`,
  )}`;
}
