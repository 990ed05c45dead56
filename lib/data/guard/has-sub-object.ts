import { fail } from "../../internal/check.js";
import { kindOf } from "../../internal/kind.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { isPlain } from "../../internal/realm.js";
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

/** The members of `Given` that a `Held` could be equal to. */
type Common<Held, Given> = Given extends Held
  ? Given
  : Given extends object
    ? never
    : Extract<Held, Given>;

/** Refuses a key that `T` lacks, and a value that can never be the one under its key. */
type Overlapping<T, Part> = {
  [K in keyof Part]: K extends keyof T
    ? [Common<T[K], Part[K]>] extends [never]
      ? never
      : unknown
    : never;
};

/** A Map, a Date or a File has no keys, so as a part it would match every object. */
function checkPart(name: string, part: unknown): void {
  checkKeyed(name, "part", part);
  if (typeof part === "function" || isPlain(part) || Object.keys(part as object).length > 0) return;
  const kind = kindOf(part as object);
  if (kind !== "instance" && kind !== "array")
    fail(name, "part", "an object whose keys hold its content", part);
}

function contains(data: Dictionary, part: Dictionary): boolean {
  checkKeyed("hasSubObject", "data", data);
  for (const key of Object.keys(part)) {
    if (!Object.hasOwn(data, key) || !deepEqual(data[key], part[key])) return false;
  }
  return true;
}

const operation: Operation = {
  name: "hasSubObject",
  check: checkPart,
  run: contains,
};

/**
 * Checks whether an object contains all the keys and values of `part`. The keys must be the
 * object's own keys. Values are compared with {@link isDeepEqual}, so a nested object must match
 * completely.
 *
 * A `part` written `as const` narrows a union. The type of a value in `part` only has to overlap
 * the type of that key in the object.
 *
 * @throws TypeError if an argument is not an object, or `part` has its content outside its keys, as
 * a Map does.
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
export function hasSubObject<T extends object, const Part extends object>(
  data: T,
  part: Part & NoInfer<Overlapping<T, Part>>,
): boolean;
export function hasSubObject<T extends object, const Part extends object>(
  part: Part & NoInfer<Overlapping<T, Part>>,
): (data: T) => boolean;
export function hasSubObject(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  checkPart("hasSubObject", b);
  return contains(a as Dictionary, b as Dictionary);
}
