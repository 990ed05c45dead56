import { checkFunction, checkObject, checkOptionalFunction, fail } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import { MemoCache } from "./memo-cache.js";

/**
 * The options of {@link memoize}.
 *
 * @example
 * ```ts
 * const byId: MemoizeOptions<[{ id: string }]> = { key: (user) => user.id, maxSize: 100 };
 * ```
 */
export interface MemoizeOptions<Args extends readonly unknown[]> {
  /** Gives the one value by which calls are told apart. By default all arguments count. */
  readonly key?: ((...args: Args) => unknown) | undefined;
  /** How many results to keep; the one used least recently goes first. By default all are kept. */
  readonly maxSize?: number | undefined;
}

/**
 * A function that remembers its results, as {@link memoize} makes it.
 *
 * @example
 * ```ts
 * const square: Memoized<[number], number> = memoize((n: number) => n * n);
 * square.clear();
 * ```
 */
export interface Memoized<Args extends readonly unknown[], Out> {
  (...args: Args): Out;
  /** Forgets every result. */
  readonly clear: () => void;
}

/**
 * Makes a function that remembers what `fn` returned for each list of arguments, compared as a Map
 * compares keys. A pending promise is shared and a rejected one is forgotten; a throw is never kept.
 *
 * Every argument counts, so also the index that {@link map} hands a callback. Give a `key` there.
 *
 * @throws RangeError if `maxSize` is below 1.
 * @example
 * ```ts
 * let lookups = 0;
 * const rateOf = memoize(
 *   async (country: string) => {
 *     lookups++;
 *     return country === "DE" ? 19 : 20;
 *   },
 *   { key: (country) => country, maxSize: 100 },
 * );
 * await Promise.all(map(["DE", "FR", "DE"], rateOf)); // => [19, 20, 19]
 * lookups; // => 2
 * ```
 */
export function memoize<Args extends readonly unknown[], Out>(
  fn: (...args: Args) => Out,
  options: MemoizeOptions<NoInfer<Args>> = {},
): Memoized<Args, Out> {
  checkFunction("memoize", "fn", fn);
  checkObject("memoize", "options", options);
  const { key, maxSize = Infinity } = options;
  checkOptionalFunction("memoize", "key", key);
  if (!(typeof maxSize === "number" && maxSize >= 1)) {
    fail("memoize", "maxSize", "at least 1", maxSize, RangeError);
  }

  let cache = new MemoCache(maxSize);
  const memoized = (...args: Args): Out => {
    const keys = key ? [key(...args)] : args;
    const known = cache.find(keys);
    return known ? (known.value as Out) : remember(cache, keys, fn(...args));
  };
  memoized.clear = (): void => {
    cache = new MemoCache(maxSize);
  };
  return memoized;
}

function remember<Out>(cache: MemoCache, keys: readonly unknown[], value: Out): Out {
  const slot = cache.store(keys, value);
  // Attached before any caller's handler, so a caller that retries at once finds the slot empty.
  if (isThenable(value)) value.then(undefined, () => slot.value === value && cache.forget(slot));
  return value;
}
