import { readFileSync } from "node:fs";

/** A saved result of format version 1, of a simulated run. */
export const savedResult = () => readFileSync(new URL("fixtures/result-v1.json", import.meta.url), "utf8");

export const MARKUP = `</script><img src=x onerror="document.title='run'"><!-- & '`;

/** That result, with markup in every kind of text that data or a model supplies. */
export const withMarkup = () =>
  JSON.parse(
    savedResult().replace(
      /ticket|billing|State the rule|add rules|scripted:test/g,
      JSON.stringify(MARKUP).slice(1, -1),
    ),
  );
