import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { checkKeyed, isOwn } from "./access.js";
import type { Dictionary, EntryCallback, ValueCallback } from "./types.js";

const operation: CheckedOperation = {
  name: "forEachObj",
  check: checkCallback,
  run(data: Dictionary, callback: EntryCallback): object {
    checkKeyed("forEachObj", "data", data);
    for (const key in data) if (isOwn(data, key)) callback(data[key], key, data);
    return data;
  },
};

/**
 * Calls `callback` for each own key, apart from symbols. In a pipe it passes the object on.
 *
 * @param callback - Gets the value, its key and the object.
 * @throws TypeError if `data` is not an object or `callback` is not a function.
 * @example
 * ```ts
 * const query = new URLSearchParams();
 * forEachObj({ page: 2, size: 50 }, (value, key) => query.set(key, String(value)));
 * query.toString(); // => "page=2&size=50"
 * ```
 */
export function forEachObj<T extends object>(data: T, callback: ValueCallback<T, void>): void;
export function forEachObj<T extends object>(callback: ValueCallback<T, void>): (data: T) => T;
export function forEachObj(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("forEachObj", b);
  return operation.run(a, b);
}
