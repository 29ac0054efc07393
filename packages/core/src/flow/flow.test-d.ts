import { expectTypeOf, test } from "vitest";
import {
  Consumer,
  chain,
  collector,
  consumer,
  type FlowError,
  type PathProduct,
  Producer,
  parallel,
  passthrough,
  producer,
  run,
  step,
  Transformer,
  transformer,
} from "../index.js";

const numbers = producer([1, 2, 3]);
const double = transformer((n: number) => n * 2);
const show = transformer(async (n: number) => `${n}`);
const length = transformer((text: string) => text.length);
const join = collector((products: PathProduct<string>[]) => products.map(({ product }) => product).join());

test("types flow through functions and generators, with no annotations", async () => {
  const flow = numbers
    .pipe(transformer(async (n) => n.toFixed()))
    .pipe(
      transformer(function* (text) {
        yield text.split("");
      }),
    )
    .pipe(transformer((letters) => letters.map(Boolean)));
  expectTypeOf(await flow.run()).toEqualTypeOf<boolean[][]>();
  expectTypeOf(await flow.run({ onError: "collect" })).toEqualTypeOf<{ results: boolean[][]; failures: FlowError[] }>();
  for await (const product of flow) expectTypeOf(product).toEqualTypeOf<boolean[]>();
  expectTypeOf(await numbers.pipe(collector((all) => all[0]?.product)).run()).toEqualTypeOf<number | undefined>();
  const first = numbers.pipe(
    consumer(async (products) => {
      for await (const { product } of products) return product;
      return null;
    }),
  );
  expectTypeOf(await first.run()).toEqualTypeOf<number | null>();
});

test("branches give a union, and a passthrough gives what came in", async () => {
  expectTypeOf(await numbers.pipe(parallel(show, passthrough())).run()).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(await parallel(numbers, producer(["a"])).run()).toEqualTypeOf<(string | number)[]>();
  const nested = parallel(parallel(double, passthrough()).pipe(show), passthrough().pipe(show));
  expectTypeOf(await numbers.pipe(nested).run()).toEqualTypeOf<string[]>();
  const inline = numbers.pipe(
    parallel(
      transformer((n) => n > 1),
      show,
    ),
  );
  expectTypeOf(await inline.run()).toEqualTypeOf<(boolean | string)[]>();
  expectTypeOf(await numbers.pipe(chain(double, show).pipe(join)).run()).toEqualTypeOf<string>();
});

test("a mismatched pipe doesn't compile", () => {
  // @ts-expect-error numbers are not text
  numbers.pipe(length);
  // @ts-expect-error between transformers
  double.pipe(length);
  // @ts-expect-error in a chain
  chain(double, show, double);
  // @ts-expect-error into a consumer
  numbers.pipe(join);
  // @ts-expect-error into one branch
  numbers.pipe(parallel(double, length));
  // @ts-expect-error out of one branch
  numbers.pipe(parallel(double, show)).pipe(double);
  // @ts-expect-error through a passthrough
  numbers.pipe(parallel(show, passthrough())).pipe(length);
  // @ts-expect-error through a passthrough, bracketed the other way
  numbers.pipe(parallel(show, passthrough()).pipe(length));
  // @ts-expect-error a producer in the middle
  numbers.pipe(numbers);
  // @ts-expect-error producers beside transformers
  parallel(numbers, double);
});

test("subclasses are typed alike", async () => {
  class Count extends Producer<number> {
    *produce() {
      yield 1;
    }
  }
  class Show extends Transformer<number, string> {
    async *transform(n: number) {
      yield `${n}`;
    }
  }
  class Ignore extends Consumer<string, boolean> {
    consume() {
      return true;
    }
  }
  expectTypeOf(await new Count().pipe(new Show()).pipe(new Ignore()).run()).toEqualTypeOf<boolean>();
  // @ts-expect-error text is not a number
  new Count().pipe(new Show()).pipe(new Show());
  // @ts-expect-error numbers are not text
  new Count().pipe(new Ignore());
});

test("records gather fields, and a missing or mistyped one doesn't compile", async () => {
  const list = step("list", function* ({ n }: { n: number }) {
    yield { size: n };
  });
  const times = ({ size, factor }: { n: number; size: number; factor: number }) => ({ total: size * factor });
  const scale = step("scale", times, { factor: 2 });
  const label = step("label", async ({ size }: { size: number }) => ({ size: `${size}` }));

  const { records } = await run(chain(list, scale, label), { input: [{ n: 1, id: "a" }] });
  expectTypeOf(records).toEqualTypeOf<{ n: number; id: string; size: string; total: number }[]>();
  const branched = await run(chain(list, parallel(scale, passthrough())), { input: { n: 1 } });
  expectTypeOf(branched.records).toEqualTypeOf<
    ({ n: number; size: number; total: number } | { n: number; size: number })[]
  >();

  // @ts-expect-error nothing gives size
  run(scale, { input: [{ n: 1 }] });
  // @ts-expect-error nothing gives n
  run(list);
  // @ts-expect-error size has become text
  chain(list, label, scale);
  // @ts-expect-error factor is a number
  step("scale", times, { factor: "2" });
  // @ts-expect-error a step gives fields
  step("count", () => 1);
});
