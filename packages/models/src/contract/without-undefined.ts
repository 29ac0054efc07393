/** A copy without the fields that are undefined. */
export function withoutUndefined<T extends object>(values: T): T {
  const defined = {} as T;
  for (const name of Object.keys(values) as (keyof T)[]) if (values[name] !== undefined) defined[name] = values[name];
  return defined;
}
