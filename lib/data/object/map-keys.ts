import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { PartialRecord } from "../array/types.js";
import { checkKeyed, isOwn } from "./access.js";
import type { Dictionary, Single, TextKeyOf, ValueOf } from "./types.js";

/** A new key is sure to be there only if it is the only one, and the object cannot be empty. */
type Rekeyed<T, Key extends PropertyKey> = [Single<Key>] extends [never]
  ? PartialRecord<Key, ValueOf<T>>
  : Record<never, never> extends T
    ? PartialRecord<Key, ValueOf<T>>
    : Record<Key, ValueOf<T>>;

type KeyCallback<T, Key> = (key: TextKeyOf<T>, value: ValueOf<T>, data: T) => Key;

const operation: CheckedOperation = {
  name: "mapKeys",
  check: checkCallback,
  run(data: Dictionary, callback: (key: string, value: unknown, data: object) => PropertyKey) {
    checkKeyed("mapKeys", "data", data);
    const mapped = {};
    for (const key in data) {
      if (!isOwn(data, key)) continue;
      const value = data[key];
      setOwn(mapped, callback(key, value, data), value);
    }
    return mapped;
  },
};

/**
 * Transforms the keys of an object with `callback`, and returns a new object with the same values.
 * If two keys map to the same new key, the last one wins. Symbol keys are left out.
 *
 * @param callback - Gets the key first, then its value and the object.
 * @returns A new object.
 * @throws TypeError if `data` is not an object or `callback` is not a function.
 * @example
 * ```ts
 * mapKeys({ Accept: "text/csv" }, (name) => name.toLowerCase()); // => { accept: "text/csv" }
 * ```
 */
export function mapKeys<T extends object, Key extends PropertyKey>(
  data: T,
  callback: KeyCallback<T, Key>,
): Rekeyed<T, Key>;
export function mapKeys<T extends object, Key extends PropertyKey>(
  callback: KeyCallback<T, Key>,
): (data: T) => Rekeyed<T, Key>;
export function mapKeys(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("mapKeys", b);
  return operation.run(a, b);
}
