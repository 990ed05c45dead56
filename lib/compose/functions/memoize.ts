import {
  checkAtLeast,
  checkFunction,
  checkObject,
  checkOptionalFunction,
  fail,
} from "../../internal/check.js";
import { mayReadThis } from "../../internal/source-text.js";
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

type Outcome =
  { readonly ok: true; readonly value: unknown } | { readonly ok: false; readonly error: unknown };

/** The Results that `Out` promises. `any` promises none. */
type Promised<Out> =
  unknown extends Awaited<Out>
    ? never
    : Out extends PromiseLike<infer Value>
      ? Extract<Value, Outcome>
      : never;

/** The Results of a Task, or of a promise. */
type AsyncResults<Out> = Promised<Out extends (signal: AbortSignal) => infer Run ? Run : Out>;

/**
 * Caches the results of a function. `fn` is called once for each list of arguments. Arguments are
 * compared in the same way as the keys of a Map. A pending promise is shared between callers, and a
 * rejected promise is removed from the cache. An exception is never cached.
 *
 * Every argument counts, including the index that {@link map} passes to a callback. Use the `key`
 * option in that case. If `fn` is a method that reads `this`, each object has its own cache.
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
export function memoize<Args extends readonly unknown[], Out>(
  fn: (...args: Args) => Out,
  // Where an overload asks for too many arguments, the compiler skips it.
  ...mistake: [AsyncResults<Out>] extends [never]
    ? [options?: MemoizeOptions<NoInfer<Args>>]
    : [never, never]
): Memoized<Args, Out>;
/** @deprecated For a function that returns a Task or a promise of a Result, use `Task.cache`. `memoize` would keep an `Err` like any other value. */
export function memoize<Args extends readonly unknown[], Out>(
  fn: (...args: Args) => Out,
  ...mistake: [AsyncResults<Out>] extends [never]
    ? [never, never]
    : [options?: MemoizeOptions<NoInfer<Args>>]
): Memoized<Args, Out>;
export function memoize<Args extends readonly unknown[], Out>(
  fn: (...args: Args) => Out,
  options?: MemoizeOptions<NoInfer<Args>>,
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

  // A function that ignores `this` keeps one cache, however it is called.
  const isMethod = mayReadThis(fn) || (key !== undefined && mayReadThis(key));
  let shared = new MemoCache(maxSize, ttlMs);
  let byReceiver = new WeakMap<object, MemoCache>();
  const cacheOf = (receiver: unknown): MemoCache => {
    if (Object(receiver) !== receiver) return shared;
    const cache = byReceiver.get(receiver as object) ?? new MemoCache(maxSize, ttlMs);
    byReceiver.set(receiver as object, cache);
    return cache;
  };

  function memoized(this: unknown, ...args: Args): Out {
    const cache = isMethod ? cacheOf(this) : shared;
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

function remember<Out>(cache: MemoCache, keys: readonly unknown[], value: Out): Out {
  const slot = cache.store(keys, value);
  if (isThenable(value)) {
    // Attached before any caller's handler, so a caller that retries at once finds the slot empty.
    value.then(
      () => slot.value === value && cache.markReady(slot),
      () => slot.value === value && cache.forget(slot),
    );
  } else {
    cache.markReady(slot);
  }
  return value;
}
