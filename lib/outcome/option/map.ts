import type { OwnStep } from "../../internal/operation.js";
import { checkCallback } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import { type AnyOption, present } from "./check.js";
import { type Option, some, type ValueOf } from "./option.js";

type Advice = {
  option: "for a callback that returns an Option, use Option.flatMap";
  result: "for a callback that returns a Result, use Option.toResult and then Result.flatMap";
  task: "for a callback that returns a Task, use Option.toResult and then Task.flatMap";
  promise: "for an async callback, use Option.toResult and then Result.mapAsync";
};

/**
 * Transforms an Option's value, if there is one. The result of `callback` is kept even if it is
 * `undefined`. A callback that returns an Option does not compile: use {@link Option.flatMap}. Nor
 * does one that returns a Result, a promise or a Task.
 *
 * @example
 * ```ts
 * Option.map(Option.some(4), (price) => price * 2); // => Option.some(8)
 * pipe(Option.none(), Option.map(String)); // => Option.none()
 * ```
 */
export function map<U, O extends AnyOption = never, Seen = never>(
  callback: InPipe<O, (value: ValueOf<O>) => Plain<U, Seen, Advice>>,
): (option: O) => Option<U>;
export function map<O extends AnyOption, U, Seen = never>(
  option: O,
  callback: (value: ValueOf<O>) => Plain<U, Seen, Advice>,
): Option<U>;
export function map<T, U, Seen = never>(
  callback: (value: T) => Plain<U, Seen, Advice>,
): <O extends Option<T>>(option: O) => Option<U>;
export function map(option: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("Option.map", option);
    return step(option);
  }
  checkCallback("Option.map", callback);
  return run(option, callback);
}

function run(option: unknown, callback: UnknownFunction): unknown {
  return present("Option.map", option) ? some(callback(option.value)) : option;
}

const step: OwnStep<UnknownFunction> = (callback) => (option) => run(option, callback);
