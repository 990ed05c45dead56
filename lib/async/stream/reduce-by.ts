import type { Grouped } from "../../data/array/types.js";
import { checkFunction, fail } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { mapped } from "./core/calls.js";
import { consume, toSignal } from "./core/consume.js";
import { after, type Call } from "./core/read.js";
import type { Callback, MaybePromise, Reducer, RunOptions, Source } from "./types.js";

type KeyOf<T, Key> = Callback<T, MaybePromise<Key>>;

type Name = PropertyKey | undefined;

function foldGroups(
  name: string,
  keyOf: Call,
  reducer: Reducer<unknown, unknown>,
  initial: () => unknown,
  options?: RunOptions,
): (source: Source<unknown>) => Promise<unknown> {
  checkFunction(name, "keyOf", keyOf);
  checkFunction(name, "reducer", reducer);
  checkFunction(name, "initial", initial);
  const signal = toSignal(name, options);
  return async (source) => {
    const groups = new Map<string | symbol, unknown>();
    const add: Call = (item, context) =>
      after(keyOf(item, context), (given: unknown) => {
        const key = typeof given === "number" || given === undefined ? String(given) : given;
        if (typeof key !== "string" && typeof key !== "symbol") {
          return fail(name, `the key of item ${context.index}`, "a string, number or symbol", key);
        }
        const total = groups.has(key) ? groups.get(key) : initial();
        return after(reducer(total, item, context), (next) => groups.set(key, next));
      });
    await consume(mapped(source, add), signal);
    return Object.fromEntries(groups);
  };
}

/**
 * Runs a stream, groups its items by key, and reduces each group to one value. It keeps only one
 * total for each key in memory, not the items.
 *
 * @param keyOf - Names an item's group. Items with no key are grouped under `"undefined"`.
 * @param initial - Makes the first total of each group, so that `reducer` may change it in place.
 * With `() => []` the total is an array of the items. For an array of something else, give the type
 * of the reducer's first parameter.
 * @example
 * ```ts
 * await Stream.reduceBy(
 *   [
 *     { region: "north", total: 40 },
 *     { region: "south", total: 15 },
 *     { region: "north", total: 25 },
 *   ],
 *   (order) => order.region,
 *   (sum, order) => sum + order.total,
 *   () => 0,
 * ); // => { north: 65, south: 15 }
 * await Stream.reduceBy(
 *   ["tea", "milk", "toast"],
 *   (sku) => sku[0],
 *   (latest, sku) => [...latest, sku].slice(-2),
 *   () => [],
 * ); // => { t: ["tea", "toast"], m: ["milk"] }
 * ```
 */
export function reduceBy<T, Key extends Name, List extends readonly unknown[] = T[]>(
  source: Source<T>,
  keyOf: KeyOf<T, Key>,
  reducer: Reducer<T, List>,
  initial: () => never[],
  options?: RunOptions,
): Promise<Grouped<Key, List>>;
export function reduceBy<T, Key extends Name, List extends readonly unknown[] = T[]>(
  keyOf: KeyOf<T, Key>,
  reducer: Reducer<T, List>,
  initial: () => never[],
  options?: RunOptions,
): (source: Source<T>) => Promise<Grouped<Key, List>>;
export function reduceBy<T, Key extends Name, Total>(
  source: Source<T>,
  keyOf: KeyOf<T, Key>,
  reducer: Reducer<T, Total>,
  initial: () => Total,
  options?: RunOptions,
): Promise<Grouped<Key, Total>>;
export function reduceBy<T, Key extends Name, Total>(
  keyOf: KeyOf<T, Key>,
  reducer: Reducer<T, Total>,
  initial: () => Total,
  options?: RunOptions,
): (source: Source<T>) => Promise<Grouped<Key, Total>>;
export function reduceBy(...args: unknown[]): unknown {
  return dual("Stream.reduceBy", args, foldGroups);
}

/**
 * Runs a stream and counts the items for each key. It does not keep the items in memory.
 *
 * @param keyOf - Names an item's group. Items with no key are grouped under `"undefined"`.
 * @example
 * ```ts
 * await pipe(
 *   ["INFO started", "ERROR disk full", "INFO stopped"],
 *   Stream.countBy((line) => line.split(" ")[0]),
 * ); // => { INFO: 2, ERROR: 1 }
 * ```
 */
export function countBy<T, Key extends Name>(
  source: Source<T>,
  keyOf: KeyOf<T, Key>,
  options?: RunOptions,
): Promise<Grouped<Key, number>>;
export function countBy<T, Key extends Name>(
  keyOf: KeyOf<T, Key>,
  options?: RunOptions,
): (source: Source<T>) => Promise<Grouped<Key, number>>;
export function countBy(...args: unknown[]): unknown {
  return dual("Stream.countBy", args, (name, keyOf: Call, options?: RunOptions) =>
    foldGroups(
      name,
      keyOf,
      (count) => (count as number) + 1,
      () => 0,
      options,
    ),
  );
}
