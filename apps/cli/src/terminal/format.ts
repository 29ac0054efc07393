import type { RunUsage } from "@kit/trainer";

export const percent = (score: number) => `${(score * 100).toFixed(1)}%`;

/** A difference of scores, in percentage points with its sign. */
export const points = (difference: number) => `${difference < 0 ? "-" : "+"}${Math.abs(difference * 100).toFixed(1)}`;

export const count = (amount: number, noun: string) =>
  `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;

export function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** With more digits for small amounts, so that a known cost never looks like nothing. */
export function dollars(usd: number | null): string {
  if (usd === null) return "unknown";
  return `$${usd > 0 && usd < 0.0001 ? usd.toFixed(6) : usd.toFixed(usd > 0 && usd < 0.1 ? 4 : 2)}`;
}

export function spending({ calls, cachedCalls, usd }: RunUsage): string {
  const reused = cachedCalls > 0 ? ` (+${cachedCalls.toLocaleString("en")} reused)` : "";
  const cost = usd === null ? "cost unknown" : dollars(usd);
  return `${count(calls, "call")}${reused}, ${cost}`;
}

export function progressBar(receivedBytes: number, totalBytes: number): string {
  const filled = totalBytes > 0 ? Math.min(20, Math.round((20 * receivedBytes) / totalBytes)) : 0;
  const [received, total] = [receivedBytes, totalBytes].map((bytes) => Math.round(bytes / 1e6));
  return `[${"#".repeat(filled)}${"-".repeat(20 - filled)}] ${received} of ${total} MB`;
}

/** Data and replies may hold control characters, which a terminal would obey. */
export const printable = (text: string) => text.replace(/(?![\n\t])\p{Cc}/gu, "\ufffd");
