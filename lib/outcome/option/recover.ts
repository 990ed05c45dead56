import { callbackStep, checkCallback } from "../../internal/operation.js";
import { type AnyOption, present, returned } from "./check.js";
import type { Option, ValueOf } from "./option.js";

/**
 * Tries another Option when there is no value. `callback` is called only for a `None`.
 *
 * @example
 * ```ts
 * Option.recover(Option.parseInt("auto"), () => Option.some(8080)); // => Option.some(8080)
 * ```
 */
export function recover<O extends AnyOption, Next extends AnyOption>(
  option: O,
  callback: () => Next,
): Option<ValueOf<O | Next>>;
export function recover<Next extends AnyOption>(
  callback: () => Next,
): <O extends Option<unknown>>(option: O) => Option<ValueOf<O | Next>>;
export function recover(option: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Option.recover", recover, option);
  checkCallback("Option.recover", callback);
  return present("Option.recover", option) ? option : returned("Option.recover", callback());
}
