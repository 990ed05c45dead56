import { checkOptionalFunction } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { runCalls, SKIP } from "./core/calls.js";
import { open } from "./core/open.js";
import { after, type Call, createStream, END, type Read, WAIT } from "./core/read.js";
import type { Callback, Effect, Source, Stream } from "./types.js";

/** Makes a function that tells whether a key differs from the one before. NaN equals NaN. */
function watchChanges(): (key: unknown) => boolean {
  let last: unknown = SKIP;
  return (key) => {
    const isSame = key === last || Object.is(key, last);
    last = key;
    return !isSame;
  };
}

/** Without a callback there is nothing to await or abort, so a plain loop does. */
function skipRepeats(read: Read, hasChanged: (key: unknown) => boolean): Read {
  return () => {
    for (;;) {
      const item = read();
      if (item === WAIT || item === END || hasChanged(item)) return item;
    }
  };
}

/**
 * Removes consecutive duplicates from a stream. Each item is compared only with the previous one,
 * so an earlier value may appear again. Items are compared as in a Set, so an object is equal only
 * to itself.
 *
 * @param keyOf - Gives the value to compare in place of the item.
 * @example
 * ```ts
 * await pipe(["up", "up", "down", "up"], Stream.distinct(), Stream.toArray()); // => ["up", "down", "up"]
 * await pipe(
 *   ["tea", "Tea", "milk"],
 *   Stream.distinct((text) => text.toLowerCase()),
 *   Stream.toArray(),
 * ); // => ["tea", "milk"]
 * ```
 */
export function distinct<T, Key, Seen = never>(
  source: Source<T>,
  keyOf?: Callback<T, Effect<Key, Seen>>,
): Stream<T>;
export function distinct(): <T>(source: Source<T>) => Stream<T>;
export function distinct<T, Key, Seen = never>(
  keyOf: Callback<T, Effect<Key, Seen>>,
): (source: Source<T>) => Stream<T>;
export function distinct(...args: unknown[]): unknown {
  return dual("Stream.distinct", args, (name, keyOf?: Call) => {
    checkOptionalFunction(name, "keyOf", keyOf);
    return (source) =>
      createStream((scope) => {
        const hasChanged = watchChanges();
        if (!keyOf) return skipRepeats(open(scope, source), hasChanged);
        return runCalls(scope, source, (item, context) =>
          after(keyOf(item, context), (key) => (hasChanged(key) ? item : SKIP)),
        );
      });
  });
}
