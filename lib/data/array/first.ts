import { runAlone } from "../../compose/engine/stages.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { searchStage } from "./searching.js";
import type { Collection, First } from "./tuples.js";

const operation: Operation = {
  name: "first",
  run: (data: Iterable<unknown>): unknown =>
    Array.isArray(data) ? data[0] : runAlone(operation, data),
  ends: true,
  stage: (_, array) =>
    searchStage(
      () => true,
      array,
      (_index, item) => item,
    ),
};

/**
 * Returns the first item, or `undefined` if there is none. In a pipe, it also stops the earlier
 * steps.
 *
 * @param data - An array or any other iterable, which may be endless.
 * @throws TypeError if `data` is not iterable.
 * @example
 * ```ts
 * first(["gold", "silver"]); // => "gold"
 * pipe(
 *   [40, 120, 310],
 *   filter((total) => total > 100),
 *   first(),
 * ); // => 120
 * ```
 */
export function first<T extends Collection>(data: T): First<T>;
export function first(): <T extends Collection>(data: T) => First<T>;
export function first(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(operation) : operation.run(a);
}
