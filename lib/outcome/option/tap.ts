import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { InPipe, NotAwaited } from "../core/types.js";
import { type AnyOption, present } from "./check.js";
import type { Option, ValueOf } from "./option.js";

/**
 * Calls `callback` with the value, if there is one, and returns the same Option. An async callback
 * is a compile error, because nothing would await it.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * Option.tap(Option.some(4), (price) => seen.push(price)); // => Option.some(4)
 * seen; // => [4]
 * ```
 */
export function tap<O extends AnyOption, U>(
  option: O,
  callback: (value: ValueOf<O>) => NotAwaited<U>,
): O;
export function tap<U, O extends AnyOption = never>(
  callback: InPipe<O, (value: ValueOf<O>) => NotAwaited<U>>,
): (option: O) => O;
export function tap<T, U>(
  callback: (value: T) => NotAwaited<U>,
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
export function tapNone<O extends AnyOption, U>(option: O, callback: () => NotAwaited<U>): O;
export function tapNone<U>(
  callback: () => NotAwaited<U>,
): <O extends Option<unknown>>(option: O) => O;
export function tapNone(option: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Option.tapNone", tapNone, option);
  checkCallback("Option.tapNone", callback);
  if (!present("Option.tapNone", option)) callback();
  return option;
}
