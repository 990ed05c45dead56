import { checkIterable } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { Items } from "./shared.js";

const operation: Operation = {
  name: "Sets.remove",
  run(items: Items, item: unknown): Set<unknown> {
    const copy = new Set(checkIterable("Sets.remove", items));
    copy.delete(item);
    return copy;
  },
};

/**
 * Returns a copy of a Set without `item`.
 *
 * @example
 * ```ts
 * Sets.remove(new Set(["gift", "fragile"]), "gift"); // => new Set(["fragile"])
 * ```
 */
export function remove<T>(items: Iterable<T>, item: NoInfer<T>): Set<T>;
export function remove(item: unknown): <T>(items: Iterable<T>) => Set<T>;
export function remove(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  return operation.run(a, b);
}
