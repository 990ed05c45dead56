import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { checkItemCount } from "./count.js";
import type { LargeCount } from "./literal-counts.js";
import { readUpTo } from "./reading.js";

/**
 * `T` with as many of its uncertain places made certain as it takes to reach `N`. An open part gives
 * two at a time, to stay within the compiler's limit on recursion.
 */
type Padded<
  T extends readonly unknown[],
  N,
  Front extends unknown[] = [],
  Back extends unknown[] = [],
> = [...Front, ...Back]["length"] extends N
  ? [...Front, ...T, ...Back]
  : T extends readonly []
    ? never
    : T extends readonly [infer Head, ...infer Rest]
      ? Padded<Rest, N, [...Front, Head], Back>
      : T extends readonly [...infer Rest, infer Item]
        ? Padded<Rest, N, Front, [Item, ...Back]>
        : "0" extends keyof T
          ? T extends readonly [(infer Head)?, ...infer Rest]
            ? Padded<Rest, N, [...Front, Head], Back>
            : never
          : [...Front, T[number], ...Back]["length"] extends N
            ? [...Front, T[number], ...T, ...Back]
            : Padded<T, N, [...Front, T[number], T[number]], Back>;

/** Other iterables get a mark: narrowed to `T` itself, they would be `never` where the test fails. */
type AtLeast<T, N> = N extends LargeCount
  ? T extends unknown[]
    ? Padded<T, N>
    : T extends readonly unknown[]
      ? Readonly<Padded<T, N>>
      : T & { readonly "~atLeast": N }
  : never;

const operation: CheckedOperation = {
  name: "hasAtLeast",
  check: checkItemCount,
  run: (data: Iterable<unknown>, count: number): boolean =>
    readUpTo("hasAtLeast", data, count).length >= count,
};

/**
 * Checks whether there are at least `count` items. It reads at most that many. A literal count
 * below 1,000 narrows an array's type, so you can read its first items without a check.
 *
 * @param data - An array or any other iterable, which may be endless.
 * @throws TypeError if `data` is not iterable or `count` is not a number.
 * @example
 * ```ts
 * const parts = "tea=4".split("=");
 * const price = hasAtLeast(parts, 2) ? parts[1].trim() : "none"; // => "4"
 * ```
 */
export function hasAtLeast<T extends Iterable<unknown>, N extends number>(
  data: T | NoInfer<AtLeast<T, N>>,
  count: N & LargeCount,
): data is AtLeast<T, N>;
export function hasAtLeast(data: Iterable<unknown>, count: number): boolean;
export function hasAtLeast<N extends number>(
  count: N & LargeCount,
): <T extends Iterable<unknown>>(data: T | NoInfer<AtLeast<T, N>>) => data is AtLeast<T, N>;
export function hasAtLeast(count: number): (data: Iterable<unknown>) => boolean;
export function hasAtLeast(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("hasAtLeast", b);
  return operation.run(a, b);
}
