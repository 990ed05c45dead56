import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { InPipe } from "../core/types.js";
import { type AnyOption, present } from "./check.js";
import type { Option, ValueOf } from "./option.js";

type Advice = {
  result: "for a callback that returns a Result, use Option.toResult and then Result.tap";
  task: "for a callback that returns a Task, use Option.toResult and then Result.tapAsync";
  promise: "for an async callback, use Option.toResult and then Result.tapAsync";
};

/**
 * Calls `callback` with the value, if there is one, and returns the same Option. A callback that
 * returns a Result, a promise or a Task does not compile, because an Option has no place for a
 * failure.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * Option.tap(Option.some(4), (price) => seen.push(price)); // => Option.some(4)
 * seen; // => [4]
 * ```
 */
export function tap<U, O extends AnyOption = never, Seen = never>(
  callback: InPipe<O, (value: ValueOf<O>) => Plain<U, Seen, Advice>>,
): (option: O) => O;
export function tap<O extends AnyOption, U, Seen = never>(
  option: O,
  callback: (value: ValueOf<O>) => Plain<U, Seen, Advice>,
): O;
export function tap<T, U, Seen = never>(
  callback: (value: T) => Plain<U, Seen, Advice>,
): <O extends Option<T>>(option: O) => O;
export function tap(option: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Option.tap", tap, option);
  checkCallback("Option.tap", callback);
  if (present("Option.tap", option)) callback(option.value);
  return option;
}

/**
 * Calls `callback` if there is no value, and returns the same Option.
 *
 * @example
 * ```ts
 * let misses = 0;
 * Option.tapNone(Option.none(), () => misses++); // => Option.none()
 * misses; // => 1
 * ```
 */
export function tapNone<U, Seen = never>(
  callback: () => Plain<U, Seen, Advice>,
): <O extends Option<unknown>>(option: O) => O;
export function tapNone<O extends AnyOption, U, Seen = never>(
  option: O,
  callback: () => Plain<U, Seen, Advice>,
): O;
export function tapNone(option: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Option.tapNone", tapNone, option);
  checkCallback("Option.tapNone", callback);
  if (!present("Option.tapNone", option)) callback();
  return option;
}
