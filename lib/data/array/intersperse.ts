import { toArray } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";

const operation: Operation = {
  name: "intersperse",
  run(data: Iterable<unknown>, separator: unknown): unknown[] {
    const items = toArray("intersperse", data);
    const spaced = new Array(Math.max(0, 2 * items.length - 1));
    for (let i = 0; i < spaced.length; i++) spaced[i] = i % 2 === 0 ? items[i / 2] : separator;
    return spaced;
  },
};

/**
 * Puts `separator` between each two neighbouring items.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` is not iterable.
 * @example
 * ```ts
 * intersperse(["Home", "Orders", "Returns"], "›"); // => ["Home", "›", "Orders", "›", "Returns"]
 * ```
 */
export function intersperse<T extends Iterable<unknown>, Separator>(
  data: T,
  separator: Separator,
): (ItemOf<T> | Separator)[];
export function intersperse<Separator>(
  separator: Separator,
): <T extends Iterable<unknown>>(data: T) => (ItemOf<T> | Separator)[];
export function intersperse(a: unknown, b?: unknown): unknown {
  return arguments.length < 2 ? toStep(operation, a) : operation.run(a, b);
}
