import type { SavedResult } from "@kit/trainer";
import { type Html, html, scrolling } from "../page/html.js";
import { counted, fieldsText } from "../page/wording.js";

const SPLITS = { train: "training", val: "validation", test: "test" };

/** Only when the provider refused some rows. */
export function refusedSection({ refused = [] }: SavedResult): Html | undefined {
  if (refused.length === 0) return undefined;
  const lines = refused.map(
    ({ input, split, message }) =>
      html`<tr><td><span>${fieldsText(input)}</span></td><td data-label="Split">${SPLITS[split]}</td><td data-label="Reason">${message}</td></tr>`,
  );
  const table = html`<table class="rows"><thead><tr><th>Input</th><th>Split</th><th>Reason</th></tr></thead><tbody>${lines}</tbody></table>`;
  return html`<p>The provider gave no reply for ${counted(refused.length, "row")}, though it answered others. They count for neither program.</p>${scrolling("Refused rows", table)}`;
}
