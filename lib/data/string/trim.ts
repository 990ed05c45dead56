import { checkString } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";

const operation: Operation = { name: "trim", run: trim };

/**
 * Removes white space and line breaks from both ends.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * pipe(" tea , jam\n", split(","), map(trim())); // => ["tea", "jam"]
 * ```
 */
export function trim(data: string): string;
export function trim(): (data: string) => string;
export function trim(data?: string): unknown {
  if (arguments.length < 1) return toStep(operation);
  checkString("trim", "data", data);
  return data.trim();
}
