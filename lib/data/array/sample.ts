import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { checkItemCount, countBeside } from "./count.js";
import type { Sampled } from "./sample-types.js";
import type { Collection } from "./tuples.js";

/** Up to this many, keeping the drawn indices in order is quicker than a Set and a sort. */
const HANDFUL = 32;

/** Draws among the indices that are left, and steps over those that are taken. */
function drawHandful(items: readonly unknown[], count: number): unknown[] {
  const drawn = new Array<number>(count);
  for (let taken = 0; taken < count; taken++) {
    const free = Math.floor(Math.random() * (items.length - taken));
    let place = taken;
    for (; place > 0 && drawn[place - 1]! >= free + place; place--)
      drawn[place] = drawn[place - 1]!;
    drawn[place] = free + place;
  }
  return drawn.map((index) => items[index]);
}

/** Draws distinct indices until there are enough: quick while repeats are rare. */
function drawFew(items: readonly unknown[], count: number): unknown[] {
  const drawn = new Set<number>();
  while (drawn.size < count) {
    let index = Math.floor(Math.random() * (items.length - count + drawn.size + 1));
    // Floyd's method: a repeat stands for the one index that no earlier draw could reach.
    if (drawn.has(index)) index = items.length - count + drawn.size;
    drawn.add(index);
  }
  return [...drawn].sort((i, j) => i - j).map((index) => items[index]);
}

/** Visits each item, and keeps it with the chance that is left for it. */
function drawMany(items: readonly unknown[], count: number): unknown[] {
  const kept: unknown[] = [];
  for (let i = 0; kept.length < count; i++) {
    if (Math.random() * (items.length - i) < count - kept.length) kept.push(items[i]);
  }
  return kept;
}

const operation: CheckedOperation = {
  name: "sample",
  check: checkItemCount,
  run(data: Iterable<unknown>, count: number): unknown[] {
    const items = toArray("sample", data);
    const size = items.length - countBeside(items.length, count);
    if (size <= HANDFUL) return drawHandful(items, size);
    return size * 20 < items.length ? drawFew(items, size) : drawMany(items, size);
  },
};

/**
 * Picks `count` items at random, and keeps their order. No item is picked twice. It uses
 * `Math.random`, so do not use it for security. For a tuple, the type lists the possible picks,
 * unless there are very many.
 *
 * @param data - An array or any other iterable.
 * @param count - How many items to pick; all of them if there are fewer.
 * @throws TypeError if `data` is not iterable or `count` is not a number.
 * @example
 * ```ts
 * sample(["ada", "bo", "cy"], 2).length; // => 2
 * sample(["ada", "bo"], 5); // => ["ada", "bo"]
 * ```
 */
export function sample<const T extends Collection, N extends number>(
  data: T,
  count: N,
): Sampled<T, N>;
export function sample<N extends number>(
  count: N,
): <T extends Collection>(data: T) => Sampled<T, N>;
export function sample(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("sample", b);
  return operation.run(a, b);
}
