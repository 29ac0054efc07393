import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** `KIT_CHROMIUM`, or else a Chromium or Chrome on the path. */
export function chromiumPath() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const found =
    process.env.KIT_CHROMIUM ??
    process.env.PATH.split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find(existsSync);
  if (found) return found;
  throw new Error("No Chromium was found. Install it, or set KIT_CHROMIUM to its path.");
}
