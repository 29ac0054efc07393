import type { Gradient } from "@kit/autograd";
import { z } from "zod";

export const wireGradient = z.strictObject({
  text: z.string(),
  verdict: z.string().optional(),
  exampleId: z.string().optional(),
  score: z.number().optional(),
  context: z.strictObject({ id: z.string().optional(), input: z.string(), output: z.string() }).optional(),
  index: z.number().optional(),
  via: z.array(z.string()).readonly().optional(),
});

export type WireGradient = z.infer<typeof wireGradient>;

type Context = NonNullable<Gradient["context"]>;

/**
 * The engine tells the same feedback by two routes from equal feedback on two calls by the identity of its `context`,
 * which JSON would lose. So a context travels with an id, and an id always gives the same object.
 */
export function gradientCodec() {
  const ids = new Map<Context, string>();
  const contexts = new Map<string, Context>();

  function register(context: Context, id: string): Context {
    ids.set(context, id);
    contexts.set(id, context);
    return context;
  }

  return {
    /** Gives an id to each context that has none yet. Ids follow from `source` and the order alone. */
    name(gradients: readonly Gradient[], source: string): void {
      gradients.forEach(({ context }, index) => {
        if (context && !ids.has(context)) register(context, `${source}#${index}`);
      });
    },
    encode(gradient: Gradient): WireGradient {
      const { context } = gradient;
      return context
        ? { ...gradient, context: { id: ids.get(context), input: context.input, output: context.output } }
        : gradient;
    },
    decode(gradient: WireGradient): Gradient {
      if (!gradient.context) return gradient;
      const { id, ...context } = gradient.context;
      return { ...gradient, context: id === undefined ? context : (contexts.get(id) ?? register(context, id)) };
    },
  };
}

export type GradientCodec = ReturnType<typeof gradientCodec>;
