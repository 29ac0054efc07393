/**
 * Makes `instanceof` recognise objects of this class that another copy of kit made. A process holds two copies when some
 * of its code uses `import` and some uses `require`. Subclasses keep the ordinary check, unless they call this too.
 */
export function shareBetweenCopies(type: { readonly prototype: object }, name: string): void {
  const brand = Symbol.for(`kit.${name}`);
  Object.defineProperty(type.prototype, brand, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: unknown, value: { [brand]?: true } | undefined) {
      return this === type ? value?.[brand] === true : Function.prototype[Symbol.hasInstance].call(this, value);
    },
  });
}
