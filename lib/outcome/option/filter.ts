import type { OwnStep } from "../../internal/operation.js";
import { checkCallback } from "../../internal/operation.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import { type AnyOption, present } from "./check.js";
import { none, type Option, type ValueOf } from "./option.js";

/**
 * Keeps an Option's value if it passes a test, and returns `None` otherwise. A type guard narrows
 * the value.
 *
 * @example
 * ```ts
 * Option.filter(Option.some(0), (count) => count > 0); // => Option.none()
 * ```
 */
export function filter<O extends AnyOption, Kept extends ValueOf<O>>(
  option: O,
  predicate: (value: ValueOf<O>) => value is Kept,
): Option<Kept>;
export function filter<O extends AnyOption>(
  option: O,
  predicate: (value: ValueOf<O>) => boolean,
): Option<ValueOf<O>>;
export function filter<O extends AnyOption = never, Kept extends ValueOf<O> = never>(
  predicate: InPipe<O, (value: ValueOf<O>) => value is Kept>,
): (option: O) => Option<Kept>;
export function filter<O extends AnyOption = never>(
  predicate: InPipe<O, (value: ValueOf<O>) => boolean>,
): (option: O) => Option<ValueOf<O>>;
export function filter<T, Kept extends T>(
  predicate: (value: T) => value is Kept,
): <O extends Option<T>>(option: O) => Option<Kept>;
export function filter<T>(
  predicate: (value: T) => boolean,
): <O extends Option<T>>(option: O) => Option<ValueOf<O>>;
export function filter(option: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("Option.filter", option);
    return step(option);
  }
  checkCallback("Option.filter", callback);
  return run(option, callback);
}

function run(option: unknown, callback: UnknownFunction): unknown {
  return present("Option.filter", option) && callback(option.value) ? option : none();
}

const step: OwnStep<UnknownFunction> = (callback) => (option) => run(option, callback);
