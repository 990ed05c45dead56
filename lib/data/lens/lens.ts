import { fail } from "../../internal/check.js";

/**
 * A way to read one `Part` of a `Whole`, and to copy the whole with that part replaced. `Missing` is
 * `undefined` if the part may be absent. Any object with these two functions is a lens.
 *
 * @example
 * ```ts
 * const euros: Lens<{ cents: number }, number> = {
 *   get: (price) => price.cents / 100,
 *   set: (price, value) => ({ ...price, cents: Math.round(value * 100) }),
 * };
 * Lens.modify({ cents: 250 }, euros, (value) => value + 1); // => { cents: 350 }
 * ```
 */
export interface Lens<Whole, Part, Missing extends undefined = never> {
  readonly get: (whole: Whole) => Part | Missing;
  readonly set: (whole: Whole, part: Part) => Whole;
}

export type UnknownLens = Lens<unknown, unknown>;

/** `undefined` if a `T` can be `null` or `undefined`, so that nothing inside it can be reached. */
export type IfNullable<T> = T extends null | undefined ? undefined : never;

export function checkLens(name: string, lens: unknown, argument = "lens"): void {
  const candidate = lens as Partial<UnknownLens> | undefined;
  if (typeof candidate?.get !== "function" || typeof candidate.set !== "function") {
    fail(name, argument, "a lens", lens);
  }
}
