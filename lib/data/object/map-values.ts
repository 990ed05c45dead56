import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { Simplify } from "../../internal/types.js";
import { checkKeyed, isOwn } from "./access.js";
import type { Dictionary, EntryCallback, ValueCallback } from "./types.js";

type Revalued<T, Value> = Simplify<{ -readonly [K in keyof T as Exclude<K, symbol>]: Value }>;

const operation: CheckedOperation = {
  name: "mapValues",
  check: checkCallback,
  run(data: Dictionary, callback: EntryCallback): object {
    checkKeyed("mapValues", "data", data);
    const mapped = {};
    for (const key in data)
      if (isOwn(data, key)) setOwn(mapped, key, callback(data[key], key, data));
    return mapped;
  },
};

/**
 * Makes an object with the same keys and the values that `callback` returns. Symbol keys are left
 * out. To treat each key in its own way, use {@link evolve}.
 *
 * @param callback - Gets the value, its key and the object.
 * @returns A new object.
 * @throws TypeError if `data` is not an object or `callback` is not a function.
 * @example
 * ```ts
 * mapValues({ tea: 4, jam: 6 }, (price) => price * 100); // => { tea: 400, jam: 600 }
 * pipe(
 *   { north: [12, 30], south: [7] },
 *   mapValues((totals) => totals.length),
 * ); // => { north: 2, south: 1 }
 * ```
 */
export function mapValues<T extends object, Value>(
  data: T,
  callback: ValueCallback<T, Value>,
): Revalued<T, Value>;
export function mapValues<T extends object, Value>(
  callback: ValueCallback<T, Value>,
): (data: T) => Revalued<T, Value>;
export function mapValues(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("mapValues", b);
  return operation.run(a, b);
}
