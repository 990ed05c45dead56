import { checkString } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { lowerFirst, upperFirst } from "./text.js";

const raising: Operation = { name: "capitalize", run: capitalize };
const lowering: Operation = { name: "uncapitalize", run: uncapitalize };

/**
 * Puts the first character in upper case, and leaves the rest as it is.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * capitalize("élan vital"); // => "Élan vital"
 * map(["tea", "jam"], capitalize()); // => ["Tea", "Jam"]
 * ```
 */
export function capitalize<T extends string>(data: T): Capitalize<T>;
export function capitalize(): <T extends string>(data: T) => Capitalize<T>;
export function capitalize(data?: string): unknown {
  if (arguments.length < 1) return toStep(raising);
  checkString("capitalize", "data", data);
  return upperFirst(data);
}

/**
 * Puts the first character in lower case, and leaves the rest as it is.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * uncapitalize("OrderLine"); // => "orderLine"
 * ```
 */
export function uncapitalize<T extends string>(data: T): Uncapitalize<T>;
export function uncapitalize(): <T extends string>(data: T) => Uncapitalize<T>;
export function uncapitalize(data?: string): unknown {
  if (arguments.length < 1) return toStep(lowering);
  checkString("uncapitalize", "data", data);
  return lowerFirst(data);
}
