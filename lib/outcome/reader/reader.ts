/**
 * A function from dependencies to a value. Call it with the dependencies to run it.
 *
 * @example
 * ```ts
 * const taxRate: Reader<{ tax: number }, number> = (settings) => settings.tax;
 * ```
 */
export type Reader<Needs, T> = (dependencies: Needs) => T;

/**
 * Makes a Reader that needs nothing and gives `value`.
 *
 * @example
 * ```ts
 * Reader.of(4)({}); // => 4
 * ```
 */
export function of<T>(value: T): Reader<unknown, T> {
  return () => value;
}

/**
 * Makes a Reader that returns the dependencies themselves. Use it to start a pipe.
 *
 * @example
 * ```ts
 * Reader.ask<{ tax: number }>()({ tax: 0.2 }); // => { tax: 0.2 }
 * ```
 */
export function ask<Needs>(): Reader<Needs, Needs> {
  return (dependencies) => dependencies;
}
