import { checkNumber, fail } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, type Sink, toStep } from "../../internal/operation.js";
import type { AsArray } from "../../internal/types.js";
import { wholeCount } from "./count.js";
import type { Collection } from "./tuples.js";

/** What an item becomes. The limit on levels ends the walk through a recursive type. */
type Leaf<Item, Depth, Level extends 0[]> = Level["length"] extends Depth
  ? Item
  : Item extends readonly unknown[]
    ? Level["length"] extends 20
      ? never
      : Leaf<Item[number], Depth, [...Level, 0]>
    : Item;

/** The places that one item of a tuple takes up. */
type Places<Item, Depth, Level extends 0[]> = [Item] extends [readonly unknown[]]
  ? Spread<Item, Depth, [...Level, 0]>
  : [Extract<Item, readonly unknown[]>] extends [never]
    ? [Item]
    : Leaf<Item, Depth, Level>[];

type Spread<
  T extends readonly unknown[],
  Depth,
  Level extends 0[] = [],
  Done extends unknown[] = [],
> = Level["length"] extends Depth
  ? [...T]
  : T extends readonly []
    ? Done
    : T extends readonly [infer Head, ...infer Rest]
      ? Spread<Rest, Depth, Level, [...Done, ...Places<Head, Depth, Level>]>
      : [...Done, ...Leaf<T[number], Depth, Level>[]];

type Flattened<T, Depth extends number> = Spread<
  AsArray<T>,
  number extends Depth ? "all" : `${Depth}` extends `-${string}` ? 0 : Depth
>;

/** Hands on the leaves of `array`, and says whether `next` has had enough. */
function walk(array: readonly unknown[], depth: number, next: Sink): boolean {
  // A stack of our own: recursion would overflow on deep input.
  const parents: (readonly unknown[])[] = [];
  const positions: number[] = [];
  let current = array;
  let position = 0;
  for (;;) {
    while (position < current.length) {
      const item = current[position++];
      if (!Array.isArray(item) || parents.length + 1 > depth) {
        if (next(item)) return true;
        continue;
      }
      parents.push(current);
      // On a path that goes round in a circle, some array is also the one halfway down to it.
      if (depth === Infinity && item === parents[parents.length >> 1]) {
        fail("flat", "data", "free of cycles", item);
      }
      positions.push(position);
      current = item;
      position = 0;
    }
    if (parents.length === 0) return false;
    current = parents.pop()!;
    position = positions.pop()!;
  }
}

const operation: CheckedOperation = {
  name: "flat",
  check(name, depth: unknown): void {
    if (depth !== undefined) checkNumber(name, "depth", depth);
  },
  run(data: Iterable<unknown>, depth: number = 1): unknown[] {
    const items = toArray("flat", data);
    const all: unknown[] = [];
    if (depth !== 1) {
      walk(items, wholeCount(depth), (item) => !all.push(item));
      return all;
    }
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      // Indexed loop: spreading into push() overflows the stack on large arrays.
      if (Array.isArray(item)) for (let j = 0; j < item.length; j++) all.push(item[j]);
      else all.push(item);
    }
    return all;
  },
  stage(next, _, depth: number = 1) {
    const below = wholeCount(depth) - 1;
    return (item) => (below >= 0 && Array.isArray(item) ? walk(item, below, next) : next(item));
  },
};

/**
 * Flattens nested arrays, up to `depth` levels. Sets and strings among the items are not flattened.
 *
 * @param data - An array or any other iterable.
 * @param depth - By default 1; `Infinity` for all levels. Any depth that is not a literal is typed
 *   as all levels.
 * @throws TypeError if `data` is not iterable, `depth` is not a number, or `depth` is `Infinity`
 *   and an array holds itself.
 * @example
 * ```ts
 * flat([["tea"], ["jam", ["egg"]]]); // => ["tea", "jam", ["egg"]]
 * pipe([1, [2, [3, [4]]]], flat(Infinity)); // => [1, 2, 3, 4]
 * ```
 */
export function flat<T extends Collection, Depth extends number = 1>(
  data: T,
  depth?: Depth,
): Flattened<T, Depth>;
export function flat<Depth extends number = 1>(
  depth?: Depth,
): <T extends Collection>(data: T) => Flattened<T, Depth>;
export function flat(a?: unknown, b?: unknown): unknown {
  if (arguments.length < 2 && (a === undefined || typeof a === "number"))
    return toStep(operation, a);
  operation.check("flat", b);
  return operation.run(a, b);
}
