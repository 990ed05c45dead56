import type { OwnStep } from "../../internal/operation.js";
import { checkCallback } from "../../internal/operation.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import { type AnyOption, present, returned } from "./check.js";
import type { Option, ValueOf } from "./option.js";

/**
 * Passes an Option's value to a step that also returns an Option. A `None` is passed on unchanged.
 *
 * @throws TypeError if `callback` returns something other than an Option.
 * @example
 * ```ts
 * pipe(Option.head(["80", "443"]), Option.flatMap(Option.parseInt)); // => Option.some(80)
 * ```
 */
export function flatMap<Next extends AnyOption, O extends AnyOption = never>(
  callback: InPipe<O, (value: ValueOf<O>) => Next>,
): (option: O) => Option<ValueOf<Next>>;
export function flatMap<O extends AnyOption, Next extends AnyOption>(
  option: O,
  callback: (value: ValueOf<O>) => Next,
): Option<ValueOf<Next>>;
export function flatMap<T, Next extends AnyOption>(
  callback: (value: T) => Next,
): <O extends Option<T>>(option: O) => Option<ValueOf<Next>>;
export function flatMap(option: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("Option.flatMap", option);
    return step(option);
  }
  checkCallback("Option.flatMap", callback);
  return run(option, callback);
}

function run(option: unknown, callback: UnknownFunction): unknown {
  return present("Option.flatMap", option)
    ? returned("Option.flatMap", callback(option.value))
    : option;
}

const step: OwnStep<UnknownFunction> = (callback) => (option) => run(option, callback);
