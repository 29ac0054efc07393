import { InputError } from "../errors/kit-error.js";
import type { GraphOptions } from "./graph.js";

const PALETTES = {
  light: {
    page: "#ffffff",
    fill: "#f6f8fa",
    line: "#6e7781",
    text: "#1f2328",
    detail: "#57606a",
    accent: "#0969da",
    accentFill: "#ddf4ff",
  },
  dark: {
    page: "#0d1117",
    fill: "#1c2128",
    line: "#8b949e",
    text: "#f0f6fc",
    detail: "#b1bac4",
    accent: "#58a6ff",
    accentFill: "#12294a",
  },
};

/** DOT and Mermaid spell these alike. */
const DIRECTIONS = { right: "LR", down: "TB" };

export function styleOf({ theme = "light", direction = "right" }: GraphOptions) {
  return { colors: choose("theme", PALETTES, theme), direction: choose("direction", DIRECTIONS, direction) };
}

function choose<T>(name: string, choices: Record<string, T>, key: string): T {
  if (Object.hasOwn(choices, key)) return choices[key] as T;
  throw new InputError("invalid_option", `${name} must be ${Object.keys(choices).join(" or ")}, not ${key}.`);
}
