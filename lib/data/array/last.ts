import { checkIterable } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { Collection, Last } from "./tuples.js";

function lastToCome(source: Iterable<unknown>): unknown {
  let latest: unknown;
  for (const item of source) latest = item;
  return latest;
}

const operation: Operation = {
  name: "last",
  run(data: Iterable<unknown>): unknown {
    if (!Array.isArray(data)) return lastToCome(checkIterable("last", data));
    return data.length === 0 ? undefined : data[data.length - 1];
  },
};

/**
 * Returns the last item, or `undefined` if there is none.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` is not iterable.
 * @example
 * ```ts
 * last(["placed", "paid", "shipped"]); // => "shipped"
 * pipe(new Set<string>(), last()); // => undefined
 * ```
 */
export function last<T extends Collection>(data: T): Last<T>;
export function last(): <T extends Collection>(data: T) => Last<T>;
export function last(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(operation) : operation.run(a);
}
