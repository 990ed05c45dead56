import { type Operation, toStep } from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { readUpTo } from "./reading.js";
import type { Collection } from "./tuples.js";

type Only<T> = T extends readonly [infer Item]
  ? Item
  : T extends
        | readonly [unknown, unknown, ...unknown[]]
        | readonly [unknown, ...unknown[], unknown]
        | readonly [...unknown[], unknown, unknown]
    ? undefined
    : ItemOf<T> | undefined;

const operation: Operation = {
  name: "only",
  run(data: Iterable<unknown>): unknown {
    const items = readUpTo("only", data, 2);
    return items.length === 1 ? items[0] : undefined;
  },
};

/**
 * Returns the only item, or `undefined` if there is not exactly one. It reads at most two items.
 *
 * @param data - An array or any other iterable, which may be endless.
 * @throws TypeError if `data` is not iterable.
 * @example
 * ```ts
 * only(["ada@example.com"]); // => "ada@example.com"
 * only(["ada@example.com", "ada@example.org"]); // => undefined
 * ```
 */
export function only<T extends Collection>(data: T): Only<T>;
export function only(): <T extends Collection>(data: T) => Only<T>;
export function only(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(operation) : operation.run(a);
}
