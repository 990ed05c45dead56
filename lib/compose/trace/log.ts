import { checkFunction, checkOptionalFunction, fail } from "../../internal/check.js";
import type { UnknownStep } from "../../internal/types.js";

/**
 * The options of {@link Trace.log}.
 *
 * @example
 * ```ts
 * const onlyTheCount: Trace.LogOptions<unknown[]> = { inspect: (items) => items.length };
 * ```
 */
export interface LogOptions<T> {
  /** Picks what to log in place of the whole value. */
  readonly inspect?: ((value: T) => unknown) | undefined;
  /** The function to call instead of `console.log`. */
  readonly logger?: ((label: string, value: unknown) => unknown) | undefined;
}

/**
 * Makes a step that logs its input under a label and passes it on. It does not read an iterator or
 * await a promise. The steps before it do not share a pass with the steps after it.
 *
 * @throws TypeError if `label` is not a string.
 * @example
 * ```ts
 * const seen: unknown[] = [];
 * pipe(
 *   [4, 25, 30],
 *   filter((price) => price > 10),
 *   Trace.log("dear"), // prints: dear [ 25, 30 ]
 *   Trace.log("count", { inspect: (prices) => prices.length, logger: (...line) => seen.push(line) }),
 *   sum(),
 * ); // => 55
 * seen; // => [["count", 2]]
 * ```
 */
export function log(label: string): <T>(value: T) => T;
export function log<T>(label: string, options: LogOptions<NoInfer<T>>): (value: T) => T;
export function log(label: string, options: LogOptions<unknown> = {}): UnknownStep {
  if (typeof label !== "string") fail("Trace.log", "label", "a string", label);
  if (typeof options !== "object" || !options) fail("Trace.log", "options", "an object", options);
  const { inspect, logger = toConsole } = options;
  checkOptionalFunction("Trace.log", "inspect", inspect);
  checkFunction("Trace.log", "logger", logger);
  return function log(value) {
    logger(label, inspect ? inspect(value) : value);
    return value;
  };
}

function toConsole(label: string, value: unknown): void {
  // The console reads `%` in its first argument as a format.
  console.log("%s", label, value);
}
