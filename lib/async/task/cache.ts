import {
  checkAtLeast,
  checkCount,
  checkFunction,
  checkOptionalFunction,
  checkOptions,
} from "../../internal/check.js";
import { Clock } from "../../internal/clock.js";
import { type Place, Queue } from "../../internal/queue.js";
import { checkTaskSignal } from "./check.js";
import { Flights } from "./flight.js";
import { type Key, keyFunction } from "./key.js";
import type { Task } from "./task.js";
import type { AnyResult, AnyTask, WorkError, WorkValue } from "./types.js";

/**
 * The options of {@link Task.cache}.
 *
 * @example
 * ```ts
 * const options: Task.CacheOptions<URL> = { ttlMs: 60_000, key: (url) => url.href };
 * ```
 */
export interface CacheOptions<Input = unknown> {
  /** How long a value stays valid, counted from when it arrived. By default it never expires. */
  readonly ttlMs?: number | undefined;
  /**
   * The maximum number of cached values. The least recently used one is evicted first. 1,000 by
   * default.
   */
  readonly maxSize?: number | undefined;
  /**
   * Returns the cache key for an input. By default the key is the input itself. The Task rejects
   * with a TypeError if the key is an object, or if this function returns no key.
   */
  readonly key?: ((input: Input) => Key) | undefined;
}

/**
 * What {@link Task.cache} returns: a function from an input to a Task.
 *
 * @example
 * ```ts
 * const loadName: Task.Cache<[id: number], string, never> = Task.cache((id) => Task.ok(`user ${id}`));
 * ```
 */
export interface Cache<Args extends [input?: unknown], T, E> {
  (...input: Args): Task<T, E>;
  /**
   * Removes one value from the cache. A run that is in progress still returns its value to its
   * callers, but that value is not cached.
   */
  delete(...input: Args): void;
  /** Removes every value from the cache, in the same way as `delete`. */
  clear(): void;
}

interface Entry {
  readonly key: unknown;
  readonly result: AnyResult;
  readonly expiresAt: number;
}

/**
 * Caches the value of each successful run, by key. An `Err` or an exception is never cached. Calls
 * with the same key share one run while it is in progress, as in {@link Task.share}. That run has
 * the async context in which `cache` was called.
 *
 * Every caller gets the same value, so do not change it. The cache uses no timer. An expired value
 * stays in memory until its key is requested again, or until `maxSize` evicts it.
 *
 * @throws RangeError if an option is out of range.
 * @example
 * ```ts
 * let requests = 0;
 * const loadUser = Task.cache((id: string) => Task.try(async () => ({ id, request: ++requests })), {
 *   ttlMs: 60_000,
 * });
 * await loadUser("7")(); // => { ok: true, value: { id: "7", request: 1 } }
 * await loadUser("7")(); // => { ok: true, value: { id: "7", request: 1 } }
 * loadUser.delete("7");
 * await loadUser("7")(); // => { ok: true, value: { id: "7", request: 2 } }
 * ```
 */
export function cache<Args extends [input?: unknown], K extends AnyTask>(
  makeTask: (...input: Args) => K,
  options?: CacheOptions<Args[0]>,
): Cache<Args, WorkValue<K>, WorkError<K>>;
export function cache(makeTask: (input: unknown) => AnyTask, options: CacheOptions = {}): unknown {
  const name = "Task.cache";
  checkFunction(name, "makeTask", makeTask);
  const { ttlMs = Infinity, maxSize = 1000 } = checkOptions(name, options);
  checkAtLeast(name, "ttlMs", ttlMs);
  checkCount(name, "maxSize", maxSize);
  checkOptionalFunction(name, "key", options.key);
  const keyOf = keyFunction(name, options.key);
  const places = new Map<unknown, Place<Entry>>();
  /** The least recently used comes first. */
  const byUse = new Queue<Entry>();

  const take = (key: unknown): Entry | undefined => {
    const place = places.get(key);
    if (!place) return undefined;
    places.delete(key);
    byUse.leave(place);
    return place.item;
  };
  const keep = (entry: Entry): void => {
    places.set(entry.key, byUse.join(entry));
    if (places.size > maxSize) places.delete(byUse.shift().key);
  };
  const dropValues = (): void => {
    for (const key of places.keys()) take(key);
  };
  const clock = new Clock(dropValues);
  const now = (): number => (ttlMs === Infinity ? 0 : clock.now());

  const flights = new Flights(name, makeTask, (key, result) =>
    keep({ key, result, expiresAt: now() + ttlMs }),
  );
  const lookUp = (input: unknown): AnyTask => {
    return async (signal) => {
      checkTaskSignal(name, signal);
      signal?.throwIfAborted();
      const key = keyOf(input);
      const time = now();
      const place = places.get(key);
      if (place && time < place.item.expiresAt) {
        byUse.leave(place);
        keep(place.item);
        return place.item.result;
      }
      take(key);
      return await flights.join(key, input, signal);
    };
  };

  return Object.assign(lookUp, {
    delete(input: unknown) {
      const key = keyOf(input);
      take(key);
      flights.forget(key);
    },
    clear() {
      dropValues();
      flights.forgetAll();
    },
  });
}
