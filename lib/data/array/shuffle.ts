import { type Operation, toStep } from "../../internal/operation.js";
import { copyOf } from "./reading.js";
import type { Collection } from "./tuples.js";
import type { Reordered } from "./types.js";

const operation: Operation = {
  name: "shuffle",
  run(data: Iterable<unknown>): unknown[] {
    const items = copyOf("shuffle", data);
    for (let i = items.length - 1; i > 0; i--) {
      const j = Math.floor(Math.random() * (i + 1));
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return items;
  },
};

/**
 * Returns a copy in random order. Every order is equally likely. It uses `Math.random`, so do not
 * use it for security.
 *
 * @param data - An array or any other iterable.
 * @returns A new array with the same items.
 * @throws TypeError if `data` is not iterable.
 * @example
 * ```ts
 * const turns = shuffle(["ada", "bo", "cy"]);
 * sortBy(turns, (name) => name); // => ["ada", "bo", "cy"]
 * ```
 */
export function shuffle<T extends Collection>(data: T): Reordered<T>;
export function shuffle(): <T extends Collection>(data: T) => Reordered<T>;
export function shuffle(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(operation) : operation.run(a);
}
