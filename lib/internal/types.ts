/**
 * A function of one argument: what every pipe is made of.
 *
 * @example
 * ```ts
 * const withTax: Step<number, number> = (net) => net * 1.2;
 * pipe(10, withTax); // => 12
 * ```
 */
export type Step<In, Out> = (input: In) => Out;

/** A step whose types the overloads around it have already checked. */
export type UnknownStep = Step<unknown, unknown>;

/** A function of any arguments, whose types the overloads around it have already checked. */
export type UnknownFunction = (...args: unknown[]) => unknown;

/**
 * An array with at least one item, as `groupBy` and `chunk` make them.
 *
 * @example
 * ```ts
 * const [batch]: NonEmptyArray<number>[] = chunk([1, 2, 3], 2);
 * ```
 */
export type NonEmptyArray<T> = [T, ...T[]];

/** The items of an array, tuple or other iterable. */
export type ItemOf<T> = T extends readonly unknown[]
  ? T[number]
  : T extends Iterable<infer Item>
    ? Item
    : never;

/** An array or tuple as it is, and any other iterable as the array that a function reads it into. */
export type AsArray<T> = T extends readonly unknown[] ? T : ItemOf<T>[];

/** A callback that gets an item, its index and all the items. */
export type ItemCallback<T, Out> = (item: T, index: number, data: readonly T[]) => Out;

/** Flattens an intersection, so that editors and errors show one plain object type. */
export type Simplify<T> = { [K in keyof T]: T[K] } & {};
