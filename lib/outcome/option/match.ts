import { checkFunction } from "../../internal/check.js";
import type { OwnStep } from "../../internal/operation.js";
import type { Handlers, InPipe } from "../core/types.js";
import { type AnyOption, present } from "./check.js";
import type { Option, ValueOf } from "./option.js";

function checkOptionHandlers(handlers: unknown): asserts handlers is Handlers<"some" | "none"> {
  checkFunction("Option.match", "handlers.some", (handlers as Handlers<"some"> | undefined)?.some);
  checkFunction("Option.match", "handlers.none", (handlers as Handlers<"none">).none);
}

/**
 * Turns an Option into one value, with a handler for each case.
 *
 * @example
 * ```ts
 * pipe(
 *   Option.head(["Ada"]),
 *   Option.match({ some: (name) => `Hello, ${name}`, none: () => "Hello" }),
 * ); // => "Hello, Ada"
 * ```
 */
export function match<O extends AnyOption, A, B>(
  option: O,
  handlers: { readonly some: (value: ValueOf<O>) => A; readonly none: () => B },
): A | B;
export function match<A, B, O extends AnyOption = never>(handlers: {
  readonly some: InPipe<O, (value: ValueOf<O>) => A>;
  readonly none: () => B;
}): (option: O) => A | B;
export function match<T, A, B>(handlers: {
  readonly some: (value: T) => A;
  readonly none: () => B;
}): <O extends Option<T>>(option: O) => A | B;
export function match(option: unknown, handlers?: unknown): unknown {
  if (arguments.length < 2) {
    checkOptionHandlers(option);
    return step(option);
  }
  checkOptionHandlers(handlers);
  return run(option, handlers);
}

function run(option: unknown, handlers: Handlers<"some" | "none">): unknown {
  return present("Option.match", option) ? handlers.some(option.value) : handlers.none();
}

const step: OwnStep<Handlers<"some" | "none">> = (handlers) => (option) => run(option, handlers);
