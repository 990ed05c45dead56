import { fail, show } from "../../internal/check.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { Simplify } from "../../internal/types.js";
import { checkKeyed } from "./access.js";
import type { Opaque } from "./merged.js";
import type { Dictionary } from "./types.js";

type Changes<T> = {
  readonly [K in keyof T as Exclude<K, symbol>]?:
    | ((value: Required<T>[K]) => unknown)
    | NestedChanges<Required<T>[K]>;
};

type NestedChanges<T> = T extends Opaque ? never : T extends object ? Changes<T> : never;

type Changed<Value, Change> = Change extends (value: never) => infer Out
  ? Out
  : Change extends object
    ? Evolved<Value, Change>
    : Value;

type Evolved<T, Spec> = T extends object
  ? Simplify<{
      -readonly [K in keyof T]: K extends keyof Spec ? Changed<Required<T>[K], Spec[K]> : T[K];
    }>
  : T;

function apply(data: object, changes: Dictionary): object {
  const evolved: Dictionary = { ...data };
  for (const key of Object.keys(changes)) {
    const change = changes[key];
    if (change === undefined || !Object.hasOwn(evolved, key)) continue;
    const value = evolved[key];
    if (typeof change === "function") {
      evolved[key] = change(value);
    } else if (typeof change !== "object" || change === null) {
      fail("evolve", `the change for ${show(key)}`, "a function or an object", change);
    } else if (typeof value === "object" && value !== null) {
      evolved[key] = apply(value, change as Dictionary);
    }
  }
  return evolved;
}

const operation: CheckedOperation = {
  name: "evolve",
  check: (name, changes) => checkKeyed(name, "changes", changes),
  run(data: object, changes: Dictionary): object {
    checkKeyed("evolve", "data", data);
    return apply(data, changes);
  },
};

/**
 * Returns a copy of an object in which chosen values are transformed, each by its own function. The
 * functions may change the types of the values. No key is added: the function for a missing key is
 * not called.
 *
 * @param changes - Shaped like the object: under a key, a function, or the changes for a nested object.
 * @returns A new object. The original is not changed.
 * @throws TypeError if an argument is not an object, or a change is neither a function nor an object.
 * @example
 * ```ts
 * const row = { id: "7", price: { net: 10, currency: "eur" } };
 * evolve(row, { id: Number, price: { currency: (code) => code.toUpperCase() } });
 * // => { id: 7, price: { net: 10, currency: "EUR" } }
 * pipe({ visits: 1 }, evolve({ visits: (n) => n + 1 })); // => { visits: 2 }
 * ```
 */
export function evolve<T extends object, Spec extends Changes<T>>(
  changes: Spec,
): (data: T) => Evolved<T, Spec>;
export function evolve<T extends object, Spec extends Changes<T>>(
  data: T,
  changes: Spec,
): Evolved<T, Spec>;
export function evolve(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("evolve", b);
  return operation.run(a, b);
}
