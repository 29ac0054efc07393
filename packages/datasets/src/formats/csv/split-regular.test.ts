import { expect, test } from "vitest";
import { splitRecords } from "./split-records.js";
import { splitRegular } from "./split-regular.js";

test("every short text is split as csv-parse splits it, or is left to csv-parse", () => {
  let texts = [""];
  let split = 0;
  for (let length = 1; length <= 6; length++) {
    texts = texts.flatMap((text) => [...'a,"\n'].map((letter) => text + letter));
    for (const text of texts) {
      const rows = splitRegular(text, ",");
      if (!rows) continue;
      split++;
      // Any option sends the text to csv-parse.
      expect({ text, rows }).toEqual({ text, ...splitRecords(text, ",", { ltrim: false }) });
    }
  }
  expect(split).toBeGreaterThan(3000);
});
