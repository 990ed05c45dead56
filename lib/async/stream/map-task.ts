import { checkFunction } from "../../internal/check.js";
import { err, type Result } from "../../outcome/result/result.js";
import type { Work, WorkError, WorkValue } from "../task/types.js";
import { dual, toLimits } from "./core/arguments.js";
import { type Finish, mapped } from "./core/calls.js";
import type { Call } from "./core/read.js";
import { checkOutcome, startWork } from "./core/settle.js";
import type { Callback, MapOptions, Source, Stream } from "./types.js";

/**
 * An expected failure, with the item that it happened to.
 *
 * @example
 * ```ts
 * const describe = ({ index, error }: Stream.Failure<string, Error>) =>
 *   `line ${index + 1}: ${error.message}`;
 * ```
 */
export interface Failure<T, E> {
  readonly item: T;
  /** The item's position in the step's input, from 0. */
  readonly index: number;
  readonly error: E;
}

type Results<T, O> = Stream<Result<WorkValue<O>, Failure<T, WorkError<O>>>>;

/**
 * Runs a Task for each item and passes on its Result. An `Err` does not end the stream. It is
 * passed on with `{ item, index, error }` as its error, for {@link divert} or the consumer to
 * handle. An exception fails the stream, as in {@link map}. The options are also the same as for
 * `map`.
 *
 * @param callback - Returns a Task, a Result, or a promise of either.
 * @throws RangeError if `concurrency` or `buffer` is not a whole number of at least 1.
 * @example
 * ```ts
 * const reserve = (sku: string) => async () => sku === "tea" ? Result.ok(3) : Result.err("sold out");
 * const [tea, milk] = await pipe(
 *   ["tea", "milk"],
 *   Stream.mapTask((sku) => reserve(sku), { concurrency: 2 }),
 *   Stream.toArray(),
 * );
 * tea; // => { ok: true, value: 3 }
 * milk; // => { ok: false, error: { item: "milk", index: 1, error: "sold out" } }
 * ```
 */
export function mapTask<T, O extends Work>(
  callback: Callback<T, O>,
): (source: Source<T>) => Results<T, O>;
export function mapTask<T, O extends Work>(
  source: Source<T>,
  callback: Callback<T, O>,
  options?: MapOptions,
): Results<T, O>;
export function mapTask<T, O extends Work>(
  callback: Callback<T, O>,
  options?: MapOptions,
): (source: Source<T>) => Results<T, O>;
export function mapTask(...args: unknown[]): unknown {
  return dual("Stream.mapTask", args, (name, callback: Call, options?: MapOptions) => {
    checkFunction(name, "callback", callback);
    const limits = toLimits(name, options);
    const call: Call = (item, context) => startWork(callback(item, context), context);
    const finish: Finish = (outcome, item, index) => {
      const result = checkOutcome(name, outcome);
      return result.ok ? result : err({ item, index, error: result.error });
    };
    return (source) => mapped(source, call, limits, finish);
  });
}
