import type { Cancellable } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { allOf } from "./all.js";
import { type GroupOptions, toGroup } from "./group.js";
import { runTask } from "./run.js";
import { eitherForm } from "./step.js";
import type { Task } from "./task.js";
import type { AnyTask, Work, WorkError, WorkValue } from "./types.js";

type ItemWork<T, W> = (item: T, call: Cancellable & { readonly index: number }) => W;

/**
 * Runs async work for each item, and collects the values in the order of the items. It stops at the
 * first `Err`, exception or abort, as {@link Task.all} does.
 *
 * All items are read at the start. For an endless or very long list, use `Stream.mapTask`.
 *
 * @param callback - Gets the item and `{ index, signal }` when the item's turn comes. It returns a
 * Task, a Result or a promise of one.
 * @throws RangeError if `concurrency` is not a whole number of at least 1.
 * @example
 * ```ts
 * const loadPrice = (sku: string) => (sku === "gold" ? Task.err("no price") : Task.ok(sku.length));
 * await Task.traverse(["tea", "milk"], loadPrice, { concurrency: 2 })();
 * // => { ok: true, value: [3, 4] }
 * await pipe(["tea", "gold"], Task.traverse(loadPrice))(); // => { ok: false, error: "no price" }
 * ```
 */
export function traverse<T, W extends Work>(
  callback: ItemWork<T, W>,
): (items: Iterable<T>) => Task<WorkValue<W>[], WorkError<W>>;
export function traverse<T, W extends Work>(
  items: Iterable<T>,
  callback: ItemWork<T, W>,
  options?: GroupOptions,
): Task<WorkValue<W>[], WorkError<W>>;
export function traverse<T, W extends Work>(
  callback: ItemWork<T, W>,
  options?: GroupOptions,
): (items: Iterable<T>) => Task<WorkValue<W>[], WorkError<W>>;
export function traverse(...args: unknown[]): unknown {
  return eitherForm(args, makeStep, typeof args[0] !== "function");
}

function makeStep(callback: ItemWork<unknown, unknown>, options?: GroupOptions) {
  const name = "Task.traverse";
  checkFunction(name, "callback", callback);
  // Made now, so that bad options are refused before any items arrive.
  const empty = toGroup(name, [], options);
  return (items: unknown) => {
    const tasks = Array.from(
      toArray(name, items as Iterable<unknown>, "items"),
      // A group gives each of its Tasks a signal.
      (item, index) => (signal?: AbortSignal) => {
        const work = callback(item, { index, signal: signal! });
        return typeof work === "function" ? runTask(name, work as AnyTask, signal) : work;
      },
    ) as AnyTask[];
    return allOf({ ...empty, tasks, givesWork: true });
  };
}
