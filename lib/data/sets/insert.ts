import { checkIterable } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { Items } from "./shared.js";

const operation: Operation = {
  name: "Sets.insert",
  run(items: Items, item: unknown): Set<unknown> {
    return new Set(checkIterable("Sets.insert", items)).add(item);
  },
};

/**
 * Returns a copy of a Set with `item` added. An existing item keeps its position.
 *
 * @example
 * ```ts
 * Sets.insert(new Set(["gift"]), "fragile"); // => new Set(["gift", "fragile"])
 * ```
 */
export function insert<T>(items: Iterable<T>, item: T): Set<T>;
export function insert<T>(item: T): <Item>(items: Iterable<Item>) => Set<Item | T>;
export function insert(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  return operation.run(a, b);
}
