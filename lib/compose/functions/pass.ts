import { fail } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";

type Predicates<T> = Iterable<(data: T) => boolean>;

/** Whether one of the predicates gives the answer `wanted`. It asks no further than that. */
function someGives(name: string, wanted: boolean, data: unknown, given: unknown): boolean {
  const predicates = toArray(name, given as Predicates<unknown>, "predicates");
  for (let i = 0; i < predicates.length; i++) {
    const predicate = predicates[i];
    if (typeof predicate !== "function") fail(name, `predicate ${i + 1}`, "a function", predicate);
    if (Boolean(predicate(data)) === wanted) return true;
  }
  return false;
}

/**
 * Checks whether every predicate accepts the value. It stops at the first one that does not. With
 * no predicates, it returns `true`.
 *
 * @throws TypeError if `predicates` is not iterable, or one that is reached is not a function.
 * @example
 * ```ts
 * const isPort = allPass([Number.isInteger, gte(1), lte(65_535)]);
 * filter([80, 0, 4.5], isPort); // => [80]
 * ```
 */
export function allPass<T>(data: T, predicates: Predicates<T>): boolean;
export function allPass<T>(predicates: Predicates<T>): (data: T) => boolean;
export function allPass(data: unknown, predicates?: unknown): unknown {
  if (arguments.length > 1) return !someGives("allPass", false, data, predicates);
  const all = toArray("allPass", data as Predicates<unknown>, "predicates");
  return (value: unknown): boolean => !someGives("allPass", false, value, all);
}

/**
 * Checks whether at least one predicate accepts the value. It stops at the first one that does.
 * With no predicates, it returns `false`.
 *
 * @throws TypeError if `predicates` is not iterable, or one that is reached is not a function.
 * @example
 * ```ts
 * const isImage = anyPass<string>([endsWith(".png"), endsWith(".jpg")]);
 * filter(["a.png", "b.txt", "c.jpg"], isImage); // => ["a.png", "c.jpg"]
 * ```
 */
export function anyPass<T>(data: T, predicates: Predicates<T>): boolean;
export function anyPass<T>(predicates: Predicates<T>): (data: T) => boolean;
export function anyPass(data: unknown, predicates?: unknown): unknown {
  if (arguments.length > 1) return someGives("anyPass", true, data, predicates);
  const all = toArray("anyPass", data as Predicates<unknown>, "predicates");
  return (value: unknown): boolean => someGives("anyPass", true, value, all);
}
