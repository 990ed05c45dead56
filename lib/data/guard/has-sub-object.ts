import { type Operation, toStep } from "../../internal/operation.js";
import { checkKeyed } from "../object/access.js";
import type { Dictionary } from "../object/types.js";
import { deepEqual } from "./is-deep-equal.js";
import type { Passed } from "./types.js";

type Matching<T, Part> = T extends unknown
  ? keyof Part extends keyof T
    ? [T & Part] extends [never]
      ? never
      : Passed<T & Part>
    : never
  : never;

function contains(data: Dictionary, part: Dictionary): boolean {
  checkKeyed("hasSubObject", "data", data);
  for (const key of Object.keys(part)) {
    if (!Object.hasOwn(data, key) || !deepEqual(data[key], part[key])) return false;
  }
  return true;
}

const operation: Operation = {
  name: "hasSubObject",
  check: (name, part) => checkKeyed(name, "part", part),
  run: contains,
};

/**
 * Whether an object has each key of `part` as its own, with a value that {@link isDeepEqual} accepts.
 * So a nested object must match in full. A `part` written `as const` narrows a union.
 *
 * @throws TypeError if an argument is not an object.
 * @example
 * ```ts
 * const orders = [
 *   { id: 1, region: "north", paid: true },
 *   { id: 2, region: "north", paid: false },
 * ];
 * find(orders, hasSubObject({ region: "north", paid: false }))?.id; // => 2
 * ```
 */
export function hasSubObject<T extends object, Part extends Partial<T>>(
  data: T,
  part: Part,
): data is Extract<Matching<T, Part>, T>;
export function hasSubObject<T extends object, Part extends Partial<T>>(
  part: Part,
): (data: T) => data is Extract<Matching<T, Part>, T>;
export function hasSubObject(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  checkKeyed("hasSubObject", "part", b);
  return contains(a as Dictionary, b as Dictionary);
}
