import { fail } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { isDate } from "../../internal/realm.js";
import type { ItemOf } from "../../internal/types.js";
import type { Collection, IfAny } from "./tuples.js";

type Ordered = Collection<number | bigint> | Collection<string> | Collection<Date>;

/** `NaN` and invalid dates fail every comparison, even with themselves. Anything else is a mistake. */
function unordered(name: string, item: unknown): unknown {
  return typeof item === "number" || isDate(item)
    ? item
    : fail(name, "each item", "comparable", item);
}

const minOperation: Operation = {
  name: "min",
  run(data: Iterable<number>): unknown {
    const items = toArray("min", data);
    let least = items[0]!;
    for (let i = 0; i < items.length; i++) {
      const item = items[i]!;
      if (item === null) return unordered("min", item);
      if (item >= least) continue;
      if (!(item < least)) return unordered("min", item);
      least = item;
    }
    return least;
  },
};

const maxOperation: Operation = {
  name: "max",
  run(data: Iterable<number>): unknown {
    const items = toArray("max", data);
    let most = items[0]!;
    for (let i = 0; i < items.length; i++) {
      const item = items[i]!;
      if (item === null) return unordered("max", item);
      if (item <= most) continue;
      if (!(item > most)) return unordered("max", item);
      most = item;
    }
    return most;
  },
};

/**
 * Returns the smallest number, bigint, string or date, or `undefined` if there is none. If any item
 * is `NaN` or an invalid date, that item is the result. To compare by a key, use {@link firstBy}.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` is not iterable, or an item such as `undefined` cannot be compared.
 * @example
 * ```ts
 * min([120, 80, 100]); // => 80
 * min([1, NaN, 3]); // => NaN
 * ```
 */
export function min<T extends Ordered>(data: T): IfAny<T, ItemOf<T>>;
export function min(): <T extends Ordered>(data: T) => IfAny<T, ItemOf<T>>;
export function min(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(minOperation) : minOperation.run(a);
}

/**
 * Returns the largest number, bigint, string or date, or `undefined` if there is none. If any item
 * is `NaN` or an invalid date, that item is the result. To compare by a key, use {@link firstBy}.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` is not iterable, or an item such as `undefined` cannot be compared.
 * @example
 * ```ts
 * max([120, 80, 100]); // => 120
 * pipe(new Set(["2024-03", "2025-01"]), max()); // => "2025-01"
 * ```
 */
export function max<T extends Ordered>(data: T): IfAny<T, ItemOf<T>>;
export function max(): <T extends Ordered>(data: T) => IfAny<T, ItemOf<T>>;
export function max(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(maxOperation) : maxOperation.run(a);
}
