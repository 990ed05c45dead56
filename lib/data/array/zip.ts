import { noArray, runAlone } from "../../compose/engine/stages.js";
import { toArray } from "../../internal/iterable.js";
import {
  type CheckedOperation,
  checkCallback,
  type Sink,
  toStep,
} from "../../internal/operation.js";
import type { ItemOf } from "../../internal/types.js";
import { checkOtherAndCallback, checkOtherItems, readUpTo } from "./reading.js";
import { replayed } from "./reusable.js";
import type { Collection } from "./tuples.js";

type Zipped<A, B, Done extends unknown[] = []> = A extends readonly []
  ? Done
  : B extends readonly []
    ? Done
    : A extends readonly [infer HeadA, ...infer RestA]
      ? B extends readonly [infer HeadB, ...infer RestB]
        ? Zipped<RestA, RestB, [...Done, [HeadA, HeadB]]>
        : [...Done, ...[ItemOf<A>, ItemOf<B>][]]
      : [...Done, ...[ItemOf<A>, ItemOf<B>][]];

type Zipper<A, B, Out> = (
  item: A,
  other: B,
  index: number,
  both: readonly [readonly A[], readonly B[]],
) => Out;

type Combine = (item: unknown, other: unknown, index: number) => unknown;

const pair: Combine = (item, other) => [item, other];

/** A stage that pulls one item of `other` for each that it gets, so `other` may be endless. */
function pulling(next: Sink, others: Iterator<unknown>, combine: Combine): Sink {
  let index = 0;
  let open = true;
  const sink: Sink = (item) => {
    const other = others.next();
    open = !other.done;
    return !open || next(combine(item, other.value, index++));
  };
  sink.close = () => {
    if (open) others.return?.();
    open = false;
  };
  return sink;
}

function zipStage(next: Sink, other: Iterable<unknown>, combine: Combine): Sink | undefined {
  if (!Array.isArray(other)) return pulling(next, other[Symbol.iterator](), combine);
  if (other.length === 0) return undefined;
  let index = 0;
  return (item) => next(combine(item, other[index], index++)) || index >= other.length;
}

const zipOperation: CheckedOperation = {
  name: "zip",
  check: checkOtherItems,
  run(data: Iterable<unknown>, other: Iterable<unknown>): unknown {
    if (!Array.isArray(other)) return runAlone(zipOperation, data, other);
    const items = readUpTo("zip", data, other.length);
    const pairs = new Array(Math.min(items.length, other.length));
    for (let i = 0; i < pairs.length; i++) pairs[i] = [items[i], other[i]];
    return pairs;
  },
  stage: (next, _, other: Iterable<unknown>) => zipStage(next, other, pair),
};

const zipWithOperation: CheckedOperation = {
  name: "zipWith",
  check: checkOtherAndCallback,
  run(
    data: Iterable<unknown>,
    other: Iterable<unknown>,
    callback: Zipper<unknown, unknown, unknown>,
  ): unknown {
    if (!(Array.isArray(data) && Array.isArray(other)) && callback.length < 4) {
      return runAlone(zipWithOperation, data, other, callback);
    }
    const items = toArray("zipWith", data);
    const others = toArray("zipWith", other);
    const both = [items, others] as const;
    const zipped = new Array(Math.min(items.length, others.length));
    for (let i = 0; i < zipped.length; i++) zipped[i] = callback(items[i], others[i], i, both);
    return zipped;
  },
  arrayAt: 3,
  stage(next, array, other: Iterable<unknown>, callback: Zipper<unknown, unknown, unknown>) {
    const others = callback.length < 4 ? other : toArray("zipWith", other);
    const both = [array, Array.isArray(others) ? others : noArray] as const;
    return zipStage(next, others, (item, partner, index) => callback(item, partner, index, both));
  },
};

/**
 * Pairs each item with the one at the same index in `other`, until one of the two collections ends.
 * One of the two may be endless.
 *
 * The longer source is closed. If `other` is a generator, a step remembers the items that it has
 * read, so the step can run again.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` or `other` is not iterable.
 * @throws RangeError if a step needs more of a generator than it read before closing it.
 * @example
 * ```ts
 * zip(["tea", "jam", "egg"], [4, 3]); // => [["tea", 4], ["jam", 3]]
 * ```
 */
export function zip<T extends Collection, Other extends Collection>(
  data: T,
  other: Other,
): Zipped<T, Other>;
export function zip<Other extends Collection>(
  other: Other,
): <T extends Collection>(data: T) => Zipped<T, Other>;
export function zip(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(zipOperation, replayed("zip", a));
  zipOperation.check("zip", b);
  return zipOperation.run(a, b);
}

/**
 * Combines the items at the same index of two collections with `callback`. It otherwise works like
 * {@link zip}. If you pass only `callback`, it returns a function that takes both collections.
 *
 * @param data - An array or any other iterable.
 * @param callback - Gets both items, their index and, if it declares a fourth parameter, both
 *   arrays.
 * @throws TypeError if `data` or `other` is not iterable, or `callback` is not a function.
 * @example
 * ```ts
 * zipWith([4, 3], [2, 10], (price, quantity) => price * quantity); // => [8, 30]
 * zipWith((price: number, quantity: number) => price * quantity)([4], [2]); // => [8]
 * ```
 */
export function zipWith<A extends Iterable<unknown>, B extends Iterable<unknown>, Out>(
  data: A,
  other: B,
  callback: Zipper<ItemOf<A>, ItemOf<B>, Out>,
): Out[];
export function zipWith<A, B extends Iterable<unknown>, Out>(
  other: B,
  callback: Zipper<A, ItemOf<B>, Out>,
): (data: Iterable<A>) => Out[];
export function zipWith<A, B, Out>(
  callback: Zipper<A, B, Out>,
): (data: Iterable<A>, other: Iterable<B>) => Out[];
export function zipWith(a: unknown, b?: unknown, c?: unknown): unknown {
  if (arguments.length < 2) {
    checkCallback("zipWith", a);
    return (data: Iterable<unknown>, other: Iterable<unknown>) => zipWith(data, other, a);
  }
  if (arguments.length < 3) return toStep(zipWithOperation, replayed("zipWith", a), b);
  zipWithOperation.check("zipWith", b, c);
  return zipWithOperation.run(a, b, c);
}
