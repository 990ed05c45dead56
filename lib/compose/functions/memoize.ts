import {
  checkAtLeast,
  checkFunction,
  checkObject,
  checkOptionalFunction,
  fail,
} from "../../internal/check.js";
import { isFailure } from "../../internal/failure.js";
import type { Plain } from "../../internal/plain.js";
import { MemoCache } from "./memo-cache.js";
import { whenSettled } from "./when-settled.js";

/**
 * The options of {@link memoize}.
 *
 * @example
 * ```ts
 * const byId: MemoizeOptions<[{ id: string }]> = { key: (user) => user.id, maxSize: 100 };
 * ```
 */
export interface MemoizeOptions<Args extends readonly unknown[]> {
  /** Returns the cache key for a call. By default, all the arguments together are the key. */
  readonly key?: ((...args: Args) => unknown) | undefined;
  /**
   * The maximum number of cached results. The least recently used one is evicted first. No limit by
   * default.
   */
  readonly maxSize?: number | undefined;
  /**
   * How long a result is cached, in milliseconds. For a promise, the time starts when it is
   * fulfilled. By default a result never expires.
   */
  readonly ttlMs?: number | undefined;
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

type Advice = { task: "for a function that returns a Task, use Task.cache" };

/**
 * Caches the results of a function. `fn` is called once for each list of arguments. Arguments are
 * compared in the same way as the keys of a Map. A pending promise is shared between callers. A
 * failure is not kept, whether it is an exception, a rejection or an `Err`. For a function that
 * returns a Task, use `Task.cache`.
 *
 * Every argument counts, including the index that {@link map} passes to a callback. Use the `key`
 * option in that case. When the function is called as a method, each object has its own cache.
 *
 * @throws RangeError if `maxSize` is below 1, or `ttlMs` is negative.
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
export function memoize<Args extends readonly unknown[], Out, Seen = never>(
  fn: (...args: Args) => Plain<Out, Seen, Advice>,
  // `NoInfer` would refuse a `key` with fewer parameters.
  options?: MemoizeOptions<[Args][Args extends unknown ? 0 : never]>,
): Memoized<Args, Out>;
export function memoize<Args extends readonly unknown[], Out>(
  fn: (...args: Args) => Out,
  options: MemoizeOptions<Args> = {},
): Memoized<Args, Out> {
  checkFunction("memoize", "fn", fn);
  checkObject("memoize", "options", options);
  const { key, maxSize = Infinity, ttlMs = Infinity } = options;
  checkOptionalFunction("memoize", "key", key);
  if (!(typeof maxSize === "number" && maxSize >= 1)) {
    fail("memoize", "maxSize", "at least 1", maxSize, RangeError);
  }
  checkAtLeast("memoize", "ttlMs", ttlMs);

  let shared = new MemoCache(maxSize, ttlMs);
  let byReceiver = new WeakMap<object, MemoCache>();
  const cacheOf = (receiver: unknown): MemoCache => {
    if (Object(receiver) !== receiver) return shared;
    const cache = byReceiver.get(receiver as object) ?? new MemoCache(maxSize, ttlMs);
    byReceiver.set(receiver as object, cache);
    return cache;
  };

  function memoized(this: unknown, ...args: Args): Out {
    const cache = cacheOf(this);
    const keys = key ? [key.call(this, ...args)] : args;
    const known = cache.find(keys);
    return known ? (known.value as Out) : remember(cache, keys, fn.call(this, ...args));
  }
  memoized.clear = (): void => {
    shared = new MemoCache(maxSize, ttlMs);
    byReceiver = new WeakMap();
  };
  return memoized;
}

function remember<Out>(cache: MemoCache, keys: readonly unknown[], output: Out): Out {
  // Storing it first would evict a good value.
  if (isFailure(output)) return output;
  const slot = cache.store(keys, output);
  let value = output;
  value = whenSettled(output, (succeeded) => {
    if (slot.value !== value) return;
    if (succeeded) cache.markReady(slot);
    else cache.forget(slot);
  });
  slot.value = value;
  return value;
}
