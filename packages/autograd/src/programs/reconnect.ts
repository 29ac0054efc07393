import { topologicalOrder } from "@kit/core";
import { excerpt } from "@kit/core/internal";
import type { Gradient } from "../engine/step.js";
import type { Generation } from "../generator/generation.js";
import { textAndImages } from "../images/images.js";
import { tracedOf, Variable } from "../variables/variable.js";

/** The calls from which no edge leads to `output`, without those that lead to a later such call. */
function cutOff(output: Variable, calls: readonly Generation[], inputs: ReadonlySet<Variable>): Generation[] {
  const reached = new Set<Variable>();
  const reach = (from: Variable) => {
    const upstream = (variable: Variable) =>
      inputs.has(variable) || reached.has(variable) ? [] : (variable.step?.inputs ?? []);
    for (const variable of topologicalOrder([from], upstream)) reached.add(variable);
  };
  reach(output);
  return calls
    .toReversed()
    .filter((call) => {
      if (reached.has(call)) return false;
      reach(call);
      return true;
    })
    .reverse();
}

function wholeRun(calls: readonly Generation[], output: Variable, call: Generation): string {
  const lines = calls.map(
    (other, index) =>
      `${index + 1}. ${other === call ? "This step" : other.step?.name} received ${excerpt(other.input, 600)} and produced ${excerpt(other.value, 600)}`,
  );
  return `The program's code used it in a way that was not traced. The whole run:\n${lines.join("\n")}\nResult: ${textAndImages(output.value).text}`;
}

/**
 * Code that reads a step's `value` cuts its edge, and its prompt would never be trained. Such calls are tied to the
 * component's output here, and their critic is shown the whole run instead.
 */
export function reconnect(output: Variable, calls: readonly Generation[], inputs: ReadonlySet<Variable>): Variable {
  const loose = calls.length === 0 || (calls.length === 1 && calls[0] === output) ? [] : cutOff(output, calls, inputs);
  if (loose.length === 0) return output;

  const direct = tracedOf([output]);
  return new Variable(output.value, output.role, {
    name: "output",
    inputs: [...loose, ...direct],
    backward(gradients, { warn }) {
      const shares = loose.map((call) => {
        warn(
          `No edge leads from ${call.step?.name} to the output, so it is judged on the whole run. Pass its result on, not its value.`,
        );
        return gradients.map(
          ({ index: _index, ...gradient }): Gradient => ({ ...gradient, via: [wholeRun(calls, output, call)] }),
        );
      });
      return [...shares, ...direct.map(() => [...gradients])];
    },
  });
}
