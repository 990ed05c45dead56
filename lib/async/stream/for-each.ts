import { checkFunction } from "../../internal/check.js";
import { dual, toLimits } from "./core/arguments.js";
import { mapped } from "./core/calls.js";
import { consume, toSignal } from "./core/consume.js";
import type { Call } from "./core/read.js";
import { throwIfErr } from "./core/settle.js";
import type { Callback, Effect, RunOptions, Source } from "./types.js";

/**
 * The options of {@link forEach}.
 *
 * @example
 * ```ts
 * const fourAtOnce: Stream.ForEachOptions = { concurrency: 4 };
 * ```
 */
export interface ForEachOptions extends RunOptions {
  /** The maximum number of calls that run at the same time. 1 by default. */
  readonly concurrency?: number | undefined;
}

/**
 * Runs a stream and calls `callback` for each item. Each call is awaited.
 *
 * A callback that returns a Task or a Result is a compile error, because the return value would be
 * ignored. Use {@link tap} to stop at the first `Err`, or {@link mapTask} and {@link divert} to go on.
 *
 * @throws RangeError if `concurrency` is not a whole number of at least 1.
 * @example
 * ```ts
 * const saved: string[] = [];
 * await Stream.forEach(["tea", "milk"], async (sku) => saved.push(sku));
 * saved; // => ["tea", "milk"]
 * ```
 */
export function forEach<T, Out, Seen = never>(
  callback: Callback<T, Effect<Out, Seen>>,
): (source: Source<T>) => Promise<void>;
export function forEach<T, Out, Seen = never>(
  source: Source<T>,
  callback: Callback<T, Effect<Out, Seen>>,
  options?: ForEachOptions,
): Promise<void>;
export function forEach<T, Out, Seen = never>(
  callback: Callback<T, Effect<Out, Seen>>,
  options?: ForEachOptions,
): (source: Source<T>) => Promise<void>;
export function forEach(...args: unknown[]): unknown {
  return dual("Stream.forEach", args, (name, callback: Call, options?: ForEachOptions) => {
    checkFunction(name, "callback", callback);
    const signal = toSignal(name, options);
    const limits = toLimits(name, { concurrency: options?.concurrency, ordered: false });
    return (source) => consume(mapped(source, callback, limits, throwIfErr), signal);
  });
}
