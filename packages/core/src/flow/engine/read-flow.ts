import { FlowError } from "../flow-error.js";
import type { FailurePolicy, FlowOptions, FlowResult, PathProduct } from "../flow-options.js";
import type { Plan, StepContext } from "../plan/plan.js";
import { Execution } from "./execution.js";

/** The end of a flow. */
export interface PlannedConsumer {
  name: string;
  interleave?: boolean;
  run(products: AsyncIterable<PathProduct<unknown>>, context: StepContext): unknown;
  settings?: () => object;
}

function resultOf<R, P extends FailurePolicy>(results: R, { failures }: Execution, { onError }: FlowOptions<P>) {
  return (onError === "collect" ? { results, failures } : results) as FlowResult<R, P>;
}

/** Every product, path by path. */
export async function gather<T, P extends FailurePolicy>(plan: Plan, options: FlowOptions<P>) {
  const execution = new Execution(plan, options, false);
  const paths: T[][] = [];
  try {
    while (await execution.more()) {
      for (let path = execution.peek(); path !== undefined; path = execution.peek()) {
        paths[path] ??= [];
        paths[path]?.push(execution.take() as T);
      }
    }
  } finally {
    await execution.close();
  }
  // Several times as fast as `flat`.
  return resultOf(([] as T[]).concat(...paths.filter(Boolean)), execution, options);
}

/** Hands the products to a consumer, and resolves to what it returns. */
export async function feed<R, P extends FailurePolicy>(plan: Plan, consumer: PlannedConsumer, options: FlowOptions<P>) {
  const execution = new Execution(plan, options, true);
  const { signal = new AbortController().signal } = options;
  let at: { item: unknown; index: number } | undefined;
  let upstream: { error: unknown } | undefined;

  async function* inOrder() {
    const later: PathProduct<unknown>[] = [];
    try {
      while (await execution.more()) {
        for (let path = execution.peek(); path !== undefined; path = execution.peek()) {
          const product = { path, product: execution.take() };
          if (path === 0 || consumer.interleave) yield product;
          else later.push(product);
        }
      }
    } catch (error) {
      upstream = { error };
      throw error;
    }
    yield* later.sort((a, b) => a.path - b.path);
  }

  async function* products() {
    const counts: number[] = [];
    for await (const next of inOrder()) {
      signal.throwIfAborted();
      at = { item: next.product, index: counts[next.path] ?? 0 };
      counts[next.path] = at.index + 1;
      yield next;
    }
    at = undefined;
  }

  try {
    return resultOf((await consumer.run(products(), { signal })) as R, execution, options);
  } catch (error) {
    signal.throwIfAborted();
    throw upstream && upstream.error === error ? error : new FlowError(consumer.name, error, at);
  } finally {
    await execution.close();
  }
}
