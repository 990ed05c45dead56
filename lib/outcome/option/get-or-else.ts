import type { OwnStep } from "../../internal/operation.js";
import { orCall } from "../core/calls.js";
import type { OrCall } from "../core/types.js";
import { type AnyOption, present } from "./check.js";
import type { Option, ValueOf } from "./option.js";

/**
 * Returns an Option's value, or a fallback if there is none.
 *
 * @param fallback - A value, or a function that makes it. A function is always called.
 * @example
 * ```ts
 * Option.getOrElse(Option.parseInt("auto"), 8080); // => 8080
 * pipe(Option.parseInt("80"), Option.getOrElse(8080)); // => 80
 * ```
 */
export function getOrElse<O extends AnyOption, U>(
  option: O,
  fallback: OrCall<void, U>,
): ValueOf<O> | U;
export function getOrElse<U>(
  fallback: OrCall<void, U>,
): <O extends Option<unknown>>(option: O) => ValueOf<O> | U;
export function getOrElse(option: unknown, fallback?: unknown): unknown {
  return arguments.length < 2 ? step(option) : run(option, fallback);
}

function run(option: unknown, fallback: unknown): unknown {
  return present("Option.getOrElse", option) ? option.value : orCall(fallback);
}

const step: OwnStep<unknown> = (fallback) => (option) => run(option, fallback);
