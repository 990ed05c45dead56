import { runGenerator } from "../core/run-generator.js";
import { type AnyOption, present } from "./check.js";
import type { None, Option, ValueOf } from "./option.js";

/**
 * The `bind` of {@link Option.gen}, for a generator that is split into several functions.
 *
 * @example
 * ```ts
 * function* port(bind: Option.Bind, text: string) {
 *   return yield* bind(Option.parseInt(text));
 * }
 * ```
 */
export type Bind = <O extends AnyOption>(option: O) => Generator<None, ValueOf<O>, unknown>;

function* bind(option: unknown): Generator<unknown, unknown, unknown> {
  return present("Option.gen", option, "the argument of bind") ? option.value : yield option;
}

/**
 * Lets you write steps that return Options as sequential code, like {@link Result.gen}.
 * `yield* bind(option)` gives the value of a `Some`. A `None` ends the function, which then returns
 * `None`. `finally` blocks still run.
 *
 * @example
 * ```ts
 * Option.gen(function* (bind) {
 *   const width = yield* bind(Option.parseInt("4"));
 *   const height = yield* bind(Option.parseInt("3"));
 *   return Option.some(width * height);
 * }); // => Option.some(12)
 * ```
 */
export function gen<O extends AnyOption>(
  body: (bind: Bind) => Generator<None, O, unknown>,
): Option<ValueOf<O>>;
export function gen(body: unknown): unknown {
  return runGenerator("Option.gen", present, body, bind);
}
