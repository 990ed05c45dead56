import { checkFunction } from "../../internal/check.js";
import type { Plain } from "../../internal/plain.js";
import { runTask } from "../task/run.js";
import type { AnyTask } from "../task/types.js";
import { dual } from "./core/arguments.js";
import { type Finish, mapped, ONE_BY_ONE } from "./core/calls.js";
import { after, type Call } from "./core/read.js";
import { throwIfErr } from "./core/settle.js";
import type { Callback, Source, Stream } from "./types.js";

type Tapper<T, Out, Seen> = Callback<
  T,
  Plain<Out, Seen, { function: "Stream.tap would run this function as a Task: do not return it" }>
>;

const passOn: Finish = (outcome, item) => {
  throwIfErr(outcome);
  return item;
};

/**
 * Runs a side effect, such as logging, for each item. `callback` is awaited, and the item is passed
 * on unchanged.
 *
 * If `callback` returns a Task, the Task is run. An `Err`, returned or from that Task, fails the
 * stream with its error. To go on after an `Err`, use {@link mapTask} and {@link divert}.
 *
 * @example
 * ```ts
 * const seen: string[] = [];
 * await pipe(
 *   ["tea", "milk"],
 *   Stream.tap((sku, { index }) => seen.push(`${index}: ${sku}`)),
 *   Stream.toArray(),
 * ); // => ["tea", "milk"]
 * seen; // => ["0: tea", "1: milk"]
 * await Stream.count(Stream.tap(["tea"], () => Task.err("sold out"))); // => throws sold out
 * ```
 */
export function tap<T, Out, Seen = never>(
  source: Source<T>,
  callback: Tapper<T, Out, Seen>,
): Stream<T>;
export function tap<T, Out, Seen = never>(
  callback: Tapper<T, Out, Seen>,
): (source: Source<T>) => Stream<T>;
export function tap(...args: unknown[]): unknown {
  return dual("Stream.tap", args, (name, callback: Call) => {
    checkFunction(name, "callback", callback);
    const call: Call = (item, context) =>
      after(callback(item, context), (ready) =>
        typeof ready === "function" ? runTask(name, ready as AnyTask, context.signal) : ready,
      );
    return (source) => mapped(source, call, ONE_BY_ONE, passOn);
  });
}
