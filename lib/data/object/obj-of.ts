import { type Operation, toStep } from "../../internal/operation.js";

import { checkFirstKey, checkKey } from "./access.js";

function wrap(value: unknown, key: PropertyKey): object {
  return { [key]: value };
}

const operation: Operation = {
  name: "objOf",
  check: checkFirstKey,
  run: wrap,
};

/**
 * Wraps a value in an object with one key.
 *
 * @throws TypeError if `key` is not a string, number or symbol.
 * @example
 * ```ts
 * objOf(65, "total"); // => { total: 65 }
 * pipe(["tea", "jam"], objOf("items")); // => { items: ["tea", "jam"] }
 * ```
 */
export function objOf<T, Key extends PropertyKey>(value: T, key: Key): Record<Key, T>;
export function objOf<T, Key extends PropertyKey>(key: Key): (value: T) => Record<Key, T>;
export function objOf(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  checkKey("objOf", b);
  return wrap(a, b as PropertyKey);
}
