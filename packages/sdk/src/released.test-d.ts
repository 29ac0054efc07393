import { expectTypeOf, test } from "vitest";
import type { train } from "../test/released-program.js";

test("a program written against release a38b50f still compiles", () => {
  expectTypeOf<Awaited<ReturnType<typeof train>>["score"]>().toBeNumber();
});
