import { checkNumber, fail } from "../../internal/check.js";
import { plain, toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { ItemOf, NonEmptyArray } from "../../internal/types.js";
import type { MediumCount } from "./literal-counts.js";
import type {
  Collection,
  Decided,
  Filled,
  HasItem,
  Parts,
  StartsOptional,
  UpTo,
} from "./tuples.js";

/** Deals the known items of `T` into chunks of `N`. `Open` is the chunk being filled. */
type Chunks<T, N, Done extends unknown[] = [], Open extends unknown[] = []> = T extends readonly []
  ? Closed<Done, Open>
  : T extends readonly [infer Head, ...infer Rest]
    ? [...Open, Head]["length"] extends N
      ? Chunks<Rest, N, [...Done, [...Open, Head]]>
      : Chunks<Rest, N, Done, [...Open, Head]>
    : StartsOptional<T> extends true
      ? Chunks<Decided<T>, N, Done, Open>
      : Parts<T> extends { item: infer Item; end: infer End }
        ? Open extends []
          ? OpenEnded<Item, End, N, Done>
          :
              | Ending<Done, End, N, Unfilled<Item, N, Open>>
              | OpenEnded<Item, End, N, [...Done, Filled<Item, N, Open>]>
        : never;

type Closed<Done extends unknown[], Open> = Open extends [] ? Done : [...Done, Open];

type Unfilled<Item, N, Start extends unknown[]> = Extract<
  Exclude<UpTo<Item, N, Start>, { length: N }>,
  unknown[]
>;

/** After `Done`, any number of full chunks. What is left over starts the chunks of the fixed `End`. */
type OpenEnded<Item, End, N, Done extends unknown[]> = End extends []
  ? Done | [...Done, ...Filled<Item, N>[], UpTo<Item, N, [Item]>]
  : Ending<[...Done, ...Filled<Item, N>[]], End, N, Unfilled<Item, N, []>>;

type Ending<Done extends unknown[], End, N, Open extends unknown[]> = Open extends unknown
  ? Chunks<End, N, Done, Open>
  : never;

type Chunked<T, N extends number> = N extends 0
  ? never
  : N extends MediumCount
    ? Chunks<T, N>
    : T extends readonly []
      ? []
      : T extends HasItem
        ? NonEmptyArray<NonEmptyArray<T[number]>>
        : NonEmptyArray<ItemOf<T>>[];

const operation: CheckedOperation = {
  name: "chunk",
  check(name, size: number): void {
    checkNumber(name, "size", size);
    if (!(size >= 1)) fail(name, "size", "at least 1", size, RangeError);
  },
  run(data: Iterable<unknown>, size: number): unknown[][] {
    const items = toArray("chunk", data);
    if (size >= items.length) return items.length === 0 ? [] : [plain(items.slice())];
    const chunks = new Array(Math.ceil(items.length / size));
    for (let i = 0; i < chunks.length; i++)
      chunks[i] = plain(items.slice(i * size, (i + 1) * size));
    return chunks;
  },
};

/**
 * Splits items into arrays of `size`. The last array holds the remaining items. With a literal size
 * below 350, the chunks are typed as tuples.
 *
 * @param data - An array or any other iterable.
 * @param size - The length of each array but the last.
 * @throws RangeError if `size` is below 1.
 * @example
 * ```ts
 * chunk(["a", "b", "c"], 2); // => [["a", "b"], ["c"]]
 * pipe(new Set([1, 2, 3, 4]), chunk(2)); // => [[1, 2], [3, 4]]
 * ```
 */
export function chunk<T extends Collection, N extends number>(data: T, size: N): Chunked<T, N>;
export function chunk<N extends number>(size: N): <T extends Collection>(data: T) => Chunked<T, N>;
export function chunk(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("chunk", b);
  return operation.run(a, b);
}
