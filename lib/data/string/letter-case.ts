import { checkString } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";

const lowering: Operation = { name: "toLowerCase", run: toLowerCase };
const raising: Operation = { name: "toUpperCase", run: toUpperCase };

/**
 * Converts a string to lower case. The result is the same in every locale.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * map(["GET", "Post"], toLowerCase()); // => ["get", "post"]
 * ```
 */
export function toLowerCase<T extends string>(data: T): Lowercase<T>;
export function toLowerCase(): <T extends string>(data: T) => Lowercase<T>;
export function toLowerCase(data?: string): unknown {
  if (arguments.length < 1) return toStep(lowering);
  checkString("toLowerCase", "data", data);
  return data.toLowerCase();
}

/**
 * Converts a string to upper case. The result is the same in every locale.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * map(["eur", "usd"], toUpperCase()); // => ["EUR", "USD"]
 * ```
 */
export function toUpperCase<T extends string>(data: T): Uppercase<T>;
export function toUpperCase(): <T extends string>(data: T) => Uppercase<T>;
export function toUpperCase(data?: string): unknown {
  if (arguments.length < 1) return toStep(raising);
  checkString("toUpperCase", "data", data);
  return data.toUpperCase();
}
