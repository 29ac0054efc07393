import { InputError } from "../../errors/kit-error.js";
import { isRecord } from "../../values/is-record.js";
import { excerpt } from "../../values/to-text.js";
import { FlowSegment } from "../conduits/conduit.js";
import type { ProductOf, Upstream } from "../conduits/product-types.js";
import { requireFunction } from "../conduits/require-function.js";
import { type AnyIterable, isGeneratorObject, isThenable } from "../engine/iterators.js";
import { checkedOptions, type StepContext, type StepOptions } from "../plan/plan.js";
import { extendRecord, type Fields } from "./lineage.js";

function requireFields(value: unknown, role: string): Fields {
  if (isRecord(value)) return value;
  throw new InputError("invalid_record", `${role} must be an object with named fields, not ${excerpt(value)}.`);
}

/**
 * A named step over records. `fn` gets all upstream fields, overridden by the `fixed` arguments, and returns the fields to
 * add; a generator function makes a record of each that it yields. Fixed arguments don't become fields.
 */
export function step<Needs extends object, R extends object, Fixed extends Partial<Needs> = Record<never, never>>(
  name: string,
  fn: (fields: Needs, context: StepContext) => R,
  fixed?: Fixed,
  options: Omit<StepOptions, "name"> = {},
): FlowSegment<Omit<Needs, keyof Fixed>, Upstream<ProductOf<R>>> {
  if (typeof name !== "string" || !name) throw new InputError("invalid_flow", "step() takes a name first.");
  requireFunction("step", fn);
  const settings = { ...fixed };

  const extend = (record: Fields, added: unknown) =>
    extendRecord(record, name, requireFields(added, "A step's result"));

  async function* extendEach(record: Fields, results: AnyIterable<unknown>) {
    for await (const added of results) yield extend(record, added);
  }

  function run(item: unknown, context: StepContext) {
    const record = requireFields(item, "A step's input");
    const result = fn({ ...record, ...settings } as Needs, context);
    if (isGeneratorObject(result)) return extendEach(record, result);
    return isThenable(result) ? result.then((added) => extend(record, added)) : extend(record, result);
  }

  return new FlowSegment({ kind: "record", name, run, options: checkedOptions(options), settings: () => settings });
}
