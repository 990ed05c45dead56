import { checkAtLeast, checkCount, checkOptions } from "../../internal/check.js";
import { startTimer } from "../../internal/timer.js";
import type { NonEmptyArray } from "../../internal/types.js";
import { dual } from "./core/arguments.js";
import { open } from "./core/open.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import type { Scope } from "./core/scope.js";
import type { Source, Stream } from "./types.js";

/**
 * The options of {@link chunk}.
 *
 * @example
 * ```ts
 * const atLeastEverySecond: Stream.ChunkOptions = { maxWaitMs: 1000 };
 * ```
 */
export interface ChunkOptions {
  /**
   * The longest wait after a chunk's first item. The chunk is then passed on, even if it is not
   * full. No limit by default.
   */
  readonly maxWaitMs?: number | undefined;
}

function gather(scope: Scope, read: Read, size: number, maxWaitMs: number): Read {
  let items: unknown[] = [];
  let due = false;
  let cancelTimer: (() => void) | undefined;
  /** Set once the source is over: ends or throws as it did. */
  let ending: Read | undefined;
  scope.hold({ close: () => cancelTimer?.() });

  const onDue = (): void => {
    due = true;
    scope.wake();
  };
  const add = (item: unknown): void => {
    items.push(item);
    if (items.length === 1 && maxWaitMs < Infinity && !scope.closed) {
      cancelTimer = startTimer(onDue, maxWaitMs);
    }
  };
  const flush = (): unknown[] => {
    const full = items;
    cancelTimer?.();
    cancelTimer = undefined;
    due = false;
    items = [];
    return full;
  };

  return () => {
    try {
      while (!ending && items.length < size) {
        const item = read();
        if (item === WAIT) return due ? flush() : WAIT;
        if (item === END) ending = () => END;
        else add(item);
      }
    } catch (error) {
      ending = () => {
        throw error;
      };
    }
    return items.length > 0 ? flush() : ending!();
  };
}

/**
 * Groups items into arrays of `size`, for work that is cheaper in batches. When the source ends or
 * fails, the items collected so far are passed on first. A chunk is never empty.
 *
 * @throws RangeError if `size` is not a whole number of at least 1, or `maxWaitMs` is negative.
 * @example
 * ```ts
 * await pipe(
 *   ["a", "b", "c"],
 *   Stream.chunk(2, { maxWaitMs: 1000 }),
 *   Stream.toArray(),
 * ); // => [["a", "b"], ["c"]]
 * ```
 */
export function chunk<T>(
  source: Source<T>,
  size: number,
  options?: ChunkOptions,
): Stream<NonEmptyArray<T>>;
export function chunk(
  size: number,
  options?: ChunkOptions,
): <T>(source: Source<T>) => Stream<NonEmptyArray<T>>;
export function chunk(...args: unknown[]): unknown {
  return dual("Stream.chunk", args, (name, size: number, options: ChunkOptions = {}) => {
    checkCount(name, "size", size);
    const { maxWaitMs = Infinity } = checkOptions(name, options);
    checkAtLeast(name, "maxWaitMs", maxWaitMs);
    return (source) => createStream((scope) => gather(scope, open(scope, source), size, maxWaitMs));
  });
}
