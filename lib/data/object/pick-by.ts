import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { Narrowed } from "../array/types.js";
import { checkKeyed, copySymbols, isOwn } from "./access.js";
import type {
  Dictionary,
  EntryCallback,
  Fresh,
  Loose,
  Named,
  ValueCallback,
  ValueGuard,
  ValueOf,
} from "./types.js";

type TextPart<T> = { [K in keyof T as Exclude<K, symbol>]: T[K] };
type SymbolPart<T> = { [K in keyof T as Extract<K, symbol>]: T[K] };

/** For each key, the values that a guard for `Kind` may accept, and those that it may reject. */
type Accepted<T, Kind> = { [K in keyof T]-?: Narrowed<Required<T>[K], Kind> };
type Rejected<T, Kind> = { [K in keyof T]-?: Exclude<Required<T>[K], Kind> };

/** A key is unchanged if none of its values is lost, gone if none is left, and otherwise optional. */
type Sifted<T, Left extends Record<keyof T, unknown>, Lost extends Record<keyof T, unknown>> = {
  [K in keyof T as K extends Named<K> ? IfNever<Lost[K], K, never> : never]: T[K];
} & Loose<{
  [K in keyof T as K extends Named<K>
    ? IfNever<Left[K], never, IfNever<Lost[K], never, K>>
    : K]: Left[K];
}>;

type IfNever<T, Then, Else> = [T] extends [never] ? Then : Else;

type Keeping<T, Kind> = Sifted<T, Accepted<T, Kind>, Rejected<T, Kind>>;
type Dropping<T, Kind> = Sifted<T, Rejected<T, Kind>, Accepted<T, Kind>>;

type PickedBy<T> = T extends unknown ? Fresh<Loose<TextPart<T>>> : never;
type PickedKind<T, Kind> = T extends unknown ? Fresh<Keeping<TextPart<T>, Kind>> : never;
type OmittedBy<T> = T extends unknown ? Fresh<Loose<TextPart<T>> & SymbolPart<T>> : never;
type OmittedKind<T, Kind> = T extends unknown
  ? Fresh<Dropping<TextPart<T>, Kind> & SymbolPart<T>>
  : never;

const picking: CheckedOperation = {
  name: "pickBy",
  check: checkCallback,
  run(data: Dictionary, callback: EntryCallback): object {
    checkKeyed("pickBy", "data", data);
    const kept = {};
    for (const key in data) {
      if (!isOwn(data, key)) continue;
      const value = data[key];
      if (callback(value, key, data)) setOwn(kept, key, value);
    }
    return kept;
  },
};

const omitting: CheckedOperation = {
  name: "omitBy",
  check: checkCallback,
  run(data: Dictionary, callback: EntryCallback): object {
    checkKeyed("omitBy", "data", data);
    const kept = {};
    for (const key in data) {
      if (!isOwn(data, key)) continue;
      const value = data[key];
      if (!callback(value, key, data)) setOwn(kept, key, value);
    }
    copySymbols(data, kept);
    return kept;
  },
};

/**
 * Makes an object of the entries that `callback` accepts. A type guard narrows the values and drops
 * the keys that cannot pass. Symbol keys are left out.
 *
 * @param callback - Gets the value, its key and the object.
 * @returns A new object. The original is not changed.
 * @throws TypeError if `data` is not an object or `callback` is not a function.
 * @example
 * ```ts
 * pickBy({ tea: 4, jam: 0 }, (left) => left > 0); // => { tea: 4 }
 * pipe({ id: 7, name: "Ada" }, pickBy(isString)); // => { name: "Ada" }
 * ```
 */
export function pickBy<T extends object, Kind extends ValueOf<T>>(
  data: T,
  callback: ValueGuard<T, Kind>,
): PickedKind<T, Kind>;
export function pickBy<T extends object>(data: T, callback: ValueCallback<T, boolean>): PickedBy<T>;
export function pickBy<T extends object, Kind extends ValueOf<T>>(
  callback: ValueGuard<T, Kind>,
): (data: T) => PickedKind<T, Kind>;
export function pickBy<T extends object>(
  callback: ValueCallback<T, boolean>,
): (data: T) => PickedBy<T>;
export function pickBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(picking, a);
  picking.check("pickBy", b);
  return picking.run(a, b);
}

/**
 * Copies an object without the entries that `callback` accepts. A type guard narrows what is left.
 * Symbol keys are kept, and are not passed to `callback`.
 *
 * @param callback - Gets the value, its key and the object.
 * @returns A new object. The original is not changed.
 * @throws TypeError if `data` is not an object or `callback` is not a function.
 * @example
 * ```ts
 * omitBy({ id: 7, _rev: 3 }, (_, key) => key.startsWith("_")); // => { id: 7 }
 * pipe({ name: "Ada", phone: null }, omitBy(isNullish)); // => { name: "Ada" }
 * ```
 */
export function omitBy<T extends object, Kind extends ValueOf<T>>(
  data: T,
  callback: ValueGuard<T, Kind>,
): OmittedKind<T, Kind>;
export function omitBy<T extends object>(
  data: T,
  callback: ValueCallback<T, boolean>,
): OmittedBy<T>;
export function omitBy<T extends object, Kind extends ValueOf<T>>(
  callback: ValueGuard<T, Kind>,
): (data: T) => OmittedKind<T, Kind>;
export function omitBy<T extends object>(
  callback: ValueCallback<T, boolean>,
): (data: T) => OmittedBy<T>;
export function omitBy(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(omitting, a);
  omitting.check("omitBy", b);
  return omitting.run(a, b);
}
