import { checkCallback, type Operation, toStep } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";

const operation: Operation = { name: "tap", check: checkCallback, run: tap };

/**
 * Runs a side effect, such as logging, and passes the value on unchanged. The result of `callback`
 * is ignored, so a promise is not awaited.
 *
 * @returns The value that it was given.
 * @throws TypeError if `callback` is not a function.
 * @example
 * ```ts
 * const log: string[] = [];
 * pipe(
 *   [4, 10],
 *   tap((prices) => log.push(`${prices.length} prices`)),
 *   map((price) => price * 2),
 * ); // => [8, 20]
 * log; // => ["2 prices"]
 * ```
 */
export function tap<T>(callback: (value: NoInfer<T>) => unknown): (value: T) => T;
export function tap<T>(callback: (value: T) => unknown): <Value extends T>(value: Value) => Value;
export function tap<T>(value: T, callback: (value: NoInfer<T>) => unknown): T;
export function tap(value: unknown, callback?: UnknownStep): unknown {
  if (arguments.length < 2) return toStep(operation, value);
  checkCallback("tap", callback);
  callback!(value);
  return value;
}
