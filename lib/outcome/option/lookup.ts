import { fail } from "../../internal/check.js";
import { stepOf } from "../../internal/operation.js";
import { isMap, isPromise } from "../../internal/realm.js";
import { none, type Option, some } from "./option.js";

type KeyOf<Source> = Source extends ReadonlyMap<infer Key, unknown> ? Key : PropertyKey;

type Found<Source, Key> =
  Source extends ReadonlyMap<unknown, infer Value>
    ? Value
    : Key extends keyof Source
      ? Source[Key]
      : Source[keyof Source];

/**
 * Looks up a key in a Map or an object, and returns the value as an Option. A key whose value is
 * `undefined` counts as found. An inherited key, such as `constructor`, does not.
 *
 * @example
 * ```ts
 * Option.lookup(new Map([["tea", 4]]), "tea"); // => Option.some(4)
 * pipe({ tea: 4 }, Option.lookup("constructor")); // => Option.none()
 * ```
 */
export function lookup<Source extends object, const Key extends KeyOf<Source>>(
  source: Source,
  key: Key,
): Option<Found<Source, Key>>;
export function lookup<const Key>(
  key: Key,
): <Source extends object>(source: Source) => Option<Found<Source, Key>>;
export function lookup(source: unknown, key?: unknown): unknown {
  if (arguments.length < 2) return stepOf(lookup, source);
  if (isMap(source)) {
    const value = source.get(key);
    return value !== undefined || source.has(key) ? some(value) : none();
  }
  if (typeof source !== "object" || !source || isPromise(source))
    fail("Option.lookup", "source", "a Map or an object", source);
  return Object.hasOwn(source, key as PropertyKey) ? some(source[key as keyof object]) : none();
}
