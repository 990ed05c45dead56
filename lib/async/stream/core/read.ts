import { lineageOf } from "../../../internal/lineage.js";
import { Queue } from "../../../internal/queue.js";
import { isThenable } from "../../../internal/thenable.js";
import type { Context, Stream } from "../types.js";
import { throwToCallers } from "./callers.js";
import { Scope } from "./scope.js";

// Two copies of the library share these symbols, so that steps from both make one run. Otherwise
// `until` would lose the items inside the other copy's steps. The copies may be different releases:
// raise the number in `START` whenever `Read`, `Hold` or `Scope` changes. Copies with different
// numbers then read each other as ordinary async iterables.

/** Nothing yet: the scope will wake when there may be. */
export const WAIT: unique symbol = /* @__PURE__ */ Symbol.for("millrace.stream.2.wait");
/** Nothing more. The stream is not read again. */
export const END: unique symbol = /* @__PURE__ */ Symbol.for("millrace.stream.2.end");
/** The key under which our own streams skip the iterator protocol. */
export const START: unique symbol = /* @__PURE__ */ Symbol.for("millrace.stream.2.start");

/**
 * Gives the next item, `WAIT` or `END`, or throws. Steps poll each other through these, so an item
 * costs no promise between steps, and closing never queues behind a pull.
 */
export type Read = () => unknown;

/** Begins one run of a stream. It reads nothing yet. */
export type Start = (scope: Scope) => Read;

/** A callback whose types the overloads around it have already checked. */
export type Call = (item: unknown, context: Context) => unknown;

/** Like `await`, but with no promise where `value` is none. */
export function after<T>(value: T | PromiseLike<T>, next: (value: T) => unknown): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

export function createStream<T>(start: Start): Stream<T> {
  return { [START]: start, [Symbol.asyncIterator]: () => iterate<T>(start) } as Stream<T>;
}

/** A call of `next()` that has no answer yet. */
interface Question<T> {
  readonly resolve: (result: IteratorResult<T> | Promise<never>) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * Runs a stream behind the iterator protocol. Its last answer comes once nothing of the run is left.
 *
 * @param signal - The caller's. The run is a part of its work, and its reason is thrown as it is.
 */
export function iterate<T>(start: Start, signal?: AbortSignal): AsyncIterableIterator<T> {
  const asking = new Queue<Question<T>>();
  const scope = new Scope(answer);
  scope.lineage = lineageOf(signal);
  let read: Read;
  let answering = false;

  function answer(): void {
    // A callback may call this iterator in the middle of a read.
    if (answering) return;
    answering = true;
    while (asking.size > 0 && !scope.closed) {
      try {
        const value = read();
        if (value === WAIT) break;
        if (value === END) scope.close();
        else if (!scope.closed) asking.shift().resolve({ done: false, value: value as T });
      } catch (error) {
        scope.fail(error);
      }
    }
    if (scope.isOver) finish();
    answering = false;
  }

  function finish(): void {
    while (asking.size > 0) {
      const { resolve, reject } = asking.shift();
      if (!scope.failure) resolve({ done: true, value: undefined });
      else if (scope.failure.error === signal?.reason) reject(scope.failure.error);
      else resolve(throwToCallers(scope.failure.error));
      scope.failure = undefined;
    }
  }

  const next = (): Promise<IteratorResult<T>> =>
    new Promise((resolve, reject) => {
      asking.join({ resolve, reject });
      answer();
    });

  try {
    read = start(scope);
  } catch (error) {
    scope.fail(error);
  }
  return {
    next,
    return() {
      finish();
      scope.close();
      return next();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
