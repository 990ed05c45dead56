import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { InPipe } from "../core/types.js";
import { type AnyOption, present } from "./check.js";
import { type Option, some, type ValueOf } from "./option.js";

/**
 * Transforms an Option's value, if there is one. The result of `callback` is kept even if it is
 * `undefined`. If the new value may be missing, use {@link Option.flatMap}.
 *
 * @example
 * ```ts
 * Option.map(Option.some(4), (price) => price * 2); // => Option.some(8)
 * pipe(Option.none(), Option.map(String)); // => Option.none()
 * ```
 */
export function map<O extends AnyOption, U>(
  option: O,
  callback: (value: ValueOf<O>) => U,
): Option<U>;
export function map<U, O extends AnyOption = never>(
  callback: InPipe<O, (value: ValueOf<O>) => U>,
): (option: O) => Option<U>;
export function map<T, U>(callback: (value: T) => U): <O extends Option<T>>(option: O) => Option<U>;
export function map(option: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Option.map", map, option);
  checkCallback("Option.map", callback);
  return present("Option.map", option) ? some(callback(option.value)) : option;
}
