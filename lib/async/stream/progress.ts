import { checkAtLeast, checkFunction, checkOptions } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { runCalls, SKIP } from "./core/calls.js";
import { open } from "./core/open.js";
import { after, type Call, createStream, END } from "./core/read.js";
import type { Effect, Source, Stream } from "./types.js";

/**
 * How far a stream has come.
 *
 * @example
 * ```ts
 * const perSecond = ({ count, elapsedMs }: Stream.Progress) => (count / elapsedMs) * 1000;
 * ```
 */
export interface Progress {
  /** The items that have reached this step. */
  readonly count: number;
  /** The time since the stream was started. */
  readonly elapsedMs: number;
  /** Whether the source has ended, which makes this the last report. */
  readonly done: boolean;
}

/**
 * The options of {@link progress}.
 *
 * @example
 * ```ts
 * const tenASecond: Stream.ProgressOptions = { intervalMs: 100 };
 * ```
 */
export interface ProgressOptions {
  /** The least time between two reports. 1,000 by default; 0 reports every item. */
  readonly intervalMs?: number | undefined;
}

/** Takes the place of the source's end, so that the last report is awaited like the others. */
const LAST = /* @__PURE__ */ Symbol();

function thenLast(source: Source<unknown>): Stream<unknown> {
  return createStream((scope) => {
    const read = open(scope, source);
    let ended = false;
    return () => {
      if (ended) return END;
      const item = read();
      ended = item === END;
      return ended ? LAST : item;
    };
  });
}

/**
 * Passes items on unchanged, and tells `report` how many have passed: with the first item after each
 * interval, and once more when the source ends. `report` is awaited.
 *
 * @throws RangeError if `intervalMs` is negative.
 * @example
 * ```ts
 * const log: string[] = [];
 * await pipe(
 *   ["tea", "milk", "rice"],
 *   Stream.progress(({ count, done }) => log.push(done ? `all ${count} done` : `${count} so far`)),
 *   Stream.count(),
 * );
 * log.at(-1); // => "all 3 done"
 * ```
 */
export function progress<T, Out>(
  source: Source<T>,
  report: Effect<Progress, Out>,
  options?: ProgressOptions,
): Stream<T>;
export function progress<Out>(
  report: Effect<Progress, Out>,
  options?: ProgressOptions,
): <T>(source: Source<T>) => Stream<T>;
export function progress(...args: unknown[]): unknown {
  return dual("Stream.progress", args, (name, report: Call, options: ProgressOptions = {}) => {
    checkFunction(name, "report", report);
    const { intervalMs = 1000 } = checkOptions(name, options);
    checkAtLeast(name, "intervalMs", intervalMs);
    return (source) =>
      createStream((scope) => {
        const startedAt = performance.now();
        let dueAt = intervalMs;
        return runCalls(scope, thenLast(source), (item, context) => {
          const done = item === LAST;
          const elapsedMs = performance.now() - startedAt;
          if (!done && elapsedMs < dueAt) return item;
          dueAt = elapsedMs + intervalMs;
          const state: Progress = { count: context.index + (done ? 0 : 1), elapsedMs, done };
          return after(report(state, context), () => (done ? SKIP : item));
        });
      });
  });
}
