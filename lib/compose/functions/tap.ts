import { checkCallback, type Operation, toStep } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownStep } from "../../internal/types.js";

const operation: Operation = { name: "tap", check: checkCallback, run: tap };

type Advice = {
  result: "for a callback that returns a Result, use Result.tap";
  task: "for a callback that returns a Task, use Task.tap";
  promise: "for an async callback, use Task.tap or Result.tapAsync, or write void before the call";
};

/**
 * Runs a side effect, such as logging, and passes the value on unchanged. The result of `callback`
 * is ignored, so a callback that returns a promise, a Result or a Task does not compile.
 *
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
export function tap<T, Out = unknown, Seen = never>(
  callback: (value: NoInfer<T>) => Plain<Out, Seen, Advice>,
): (value: T) => T;
export function tap<T, Out = unknown, Seen = never>(
  callback: (value: T) => Plain<Out, Seen, Advice>,
): <Value extends T>(value: Value) => Value;
export function tap<T, Out = unknown, Seen = never>(
  value: T,
  callback: (value: NoInfer<T>) => Plain<Out, Seen, Advice>,
): T;
export function tap(value: unknown, callback?: UnknownStep): unknown {
  if (arguments.length < 2) return toStep(operation, value);
  checkCallback("tap", callback);
  callback!(value);
  return value;
}
