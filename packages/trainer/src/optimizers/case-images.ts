import { type Gradient, type Program, stepsOf } from "@kit/autograd";
import { namedImages, textAndImages } from "@kit/autograd/internal";
import type { OptimizerContext } from "./optimizer.js";

/** A row's input as text and images. It knows the fields that the program's generators name in `images`. */
export function inputOf(program: Program, input: unknown): { text: string; images: string[] } {
  const fields = Object.values(stepsOf(program)).flatMap(({ layout }) => (layout.images ?? []) as string[]);
  return textAndImages(input, namedImages(input, fields));
}

/** The images of the cases that an optimiser is told about: those behind some gradients, and those of the step's failures. */
export function caseImages({ program, failures }: OptimizerContext, gradients: readonly Gradient[]): string[] {
  return [
    ...gradients.flatMap(({ context }) => context?.images ?? []),
    ...failures.flatMap(({ input, output, target }) => [
      ...inputOf(program, input).images,
      ...textAndImages([output, target]).images,
    ]),
  ];
}
