import { type Operation, toStep } from "../../internal/operation.js";
import { type Items, toSet } from "./shared.js";

const operation: Operation = {
  name: "Sets.has",
  run(items: Items, item: unknown): boolean {
    return toSet("Sets.has", items).has(item);
  },
};

/**
 * Checks whether a Set contains `item`. It is `set.has(item)` as a step.
 *
 * @example
 * ```ts
 * pipe(new Set(["gift"]), Sets.has("gift")); // => true
 * ```
 */
export function has<T>(items: Iterable<T>, item: NoInfer<T>): boolean;
export function has<T>(item: NoInfer<T>): (items: Iterable<T>) => boolean;
export function has(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  return operation.run(a, b);
}
