import { checkIterable } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";

type Countable = Iterable<unknown> | ArrayLike<unknown>;

function countOf(data: Countable): number {
  if (data instanceof Set || data instanceof Map) return data.size;
  const declared =
    typeof data === "object" ? (data as ArrayLike<unknown> | null)?.length : undefined;
  if (typeof declared === "number") return declared;
  let count = 0;
  for (const _ of checkIterable("length", data as Iterable<unknown>)) count++;
  return count;
}

const operation: Operation = {
  name: "length",
  run: (data: Countable): number => (Array.isArray(data) ? data.length : countOf(data)),
};

/**
 * Returns the number of items. A string is counted by code point, and a generator is read to its
 * end.
 *
 * @param data - An array, any other iterable, or an object with a `length`.
 * @throws TypeError if `data` is none of those.
 * @example
 * ```ts
 * length(new Set(["tea", "jam"])); // => 2
 * pipe("a😀", length()); // => 2
 * ```
 */
export function length(data: Countable): number;
export function length(): (data: Countable) => number;
export function length(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(operation) : operation.run(a);
}
