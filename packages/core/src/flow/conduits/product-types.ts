declare const ADDED: unique symbol;

/**
 * In the product type of a part of a flow, stands for whatever will be piped into it: unchanged after `passthrough()`,
 * or with the fields `Added` after a record step. `pipe` replaces it with the real type.
 */
export interface Upstream<Added = unknown> {
  readonly [ADDED]: Added;
}

/** What a function gives for each item, by the type that it returns. */
export type ProductOf<R> = R extends IterableIterator<infer T> | AsyncIterableIterator<infer T>
  ? T
  : R extends Iterable<infer T> | AsyncIterable<infer T>
    ? // A generator function may be annotated with these types, unlike one that returns a list.
      Iterable<T> extends R
      ? T
      : AsyncIterable<T> extends R
        ? T
        : R
    : Awaited<R>;

type Flat<T> = { [K in keyof T]: T[K] } & {};

type Merged<Fields, Added> = Fields extends unknown
  ? Added extends unknown
    ? Flat<Omit<Fields, keyof Added> & Added>
    : never
  : never;

/** The products `Next`, once it is known that `Given` is piped in. */
export type Resolved<Next, Given> =
  Next extends Upstream<infer Added>
    ? unknown extends Added
      ? Given
      : Given extends Upstream<infer Earlier>
        ? Upstream<Merged<Earlier, Added>>
        : Merged<Given, Added>
    : Next;

/** The intersection of the parameters of a union of functions. */
export type Every<Takers> = [Takers] extends [(item: infer T) => void] ? T : never;

/** What must come from further up, for the products `Given` to meet `Needed`. */
export type StillNeeded<Given, Needed> = Every<
  Given extends Upstream<infer Added>
    ? (item: unknown extends Added ? Needed : unknown extends Needed ? unknown : Omit<Needed, keyof Added>) => void
    : (item: unknown) => void
>;

type Misfits<Given, Needed> =
  Given extends Upstream<infer Added>
    ? unknown extends Added
      ? never
      : Added extends Pick<Needed, keyof Added & keyof Needed>
        ? never
        : Added
    : Given extends Needed
      ? never
      : Given;

/** Nothing more when the products `Given` can meet `Needed`. Otherwise a type that no argument has, and that says why. */
export type Fitting<Given, Needed> = 0 extends 1 & Given
  ? unknown
  : [Misfits<Given, Needed>] extends [never]
    ? unknown
    : { "does not accept": Misfits<Given, Needed> };
