/** The schemas that the corpus names. It takes zod as an argument, so that tests can use it without the peers. */
export function schemasOf(z) {
  const person = z.object({ name: z.string(), age: z.number() });
  return {
    person,
    people: z.array(person),
    count: z.object({ n: z.number() }),
    note: z.object({ text: z.string() }),
    flag: z.object({ ok: z.boolean() }),
    sentiment: z.object({ sentiment: z.enum(["positive", "negative"]) }),
    verdict: z.object({ label: z.enum(["SAFE", "UNSAFE"]) }),
    order: z.object({ id: z.string(), tags: z.array(z.string()).optional(), due: z.number().nullable().optional() }),
    words: z.array(z.string()),
    numbers: z.array(z.number()),
  };
}
