import { tool } from "@kit/sdk";
import jsep from "jsep";
import { z } from "zod";

const OPERATORS = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
};

// The expression is parsed and walked, never run as code.
function evaluate(node) {
  const { type, operator } = node;
  if (type === "Literal" && typeof node.value === "number") return node.value;
  if (type === "UnaryExpression" && ["+", "-"].includes(operator))
    return OPERATORS[operator](0, evaluate(node.argument));
  if (type === "BinaryExpression" && Object.hasOwn(OPERATORS, operator)) {
    // The parser would read -2 ** 2 as 4.
    if (operator === "**" && node.left.type === "UnaryExpression")
      throw new Error("Write a power of a negative number as (0 - a) ** b.");
    return OPERATORS[operator](evaluate(node.left), evaluate(node.right));
  }
  throw new Error(`Use only numbers, brackets and ${Object.keys(OPERATORS).join(" ")}.`);
}

export const calculator = tool({
  name: "calculate",
  description: "Works out an arithmetic expression, such as (2 + 3) * 4.",
  input: z.object({ expression: z.string().max(200) }),
  run({ expression }) {
    const value = evaluate(jsep(expression));
    if (!Number.isFinite(value)) throw new Error("The result is not a finite number.");
    return Number(value.toPrecision(15));
  },
});
