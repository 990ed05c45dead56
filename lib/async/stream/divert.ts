import { checkFunction, fail } from "../../internal/check.js";
import { isResult } from "../../outcome/result/is-result.js";
import type { ErrorOf, Result, ValueOf } from "../../outcome/result/result.js";
import { dual } from "./core/arguments.js";
import { mapped, SKIP } from "./core/calls.js";
import { after, type Call } from "./core/read.js";
import { throwIfErr } from "./core/settle.js";
import type { Callback, Effect, Source, Stream } from "./types.js";

function skip(output: unknown): typeof SKIP {
  throwIfErr(output);
  return SKIP;
}

/**
 * Separates the errors from the values in a stream of Results. Each error goes to `onError`, which
 * is awaited. The values continue down the stream. To fail the stream on an error instead, throw
 * the error from `onError`. An `onError` that returns a Task or a Result is a compile error.
 *
 * @example
 * ```ts
 * const rejected: string[] = [];
 * await pipe(
 *   ["4", "four", "10"],
 *   Stream.mapTask((text) => (/^\d+$/.test(text) ? Result.ok(+text) : Result.err("no number"))),
 *   Stream.divert(({ index, error }) => rejected.push(`line ${index + 1}: ${error}`)),
 *   Stream.toArray(),
 * ); // => [4, 10]
 * rejected; // => ["line 2: no number"]
 * ```
 */
export function divert<R extends Result<unknown, unknown>, Out, Seen = never>(
  source: Source<R>,
  onError: Callback<ErrorOf<R>, Effect<Out, Seen>>,
): Stream<ValueOf<R>>;
export function divert<R extends Result<unknown, unknown>, Out, Seen = never>(
  onError: Callback<ErrorOf<R>, Effect<Out, Seen>>,
): (source: Source<R>) => Stream<ValueOf<R>>;
export function divert(...args: unknown[]): unknown {
  return dual("Stream.divert", args, (name, onError: Call) => {
    checkFunction(name, "onError", onError);
    const call: Call = (item, context) => {
      if (!isResult(item)) return fail(name, `item ${context.index}`, "a Result", item);
      return item.ok ? item.value : after(onError(item.error, context), skip);
    };
    return (source) => mapped(source, call);
  });
}
