import { Stream } from "millrace";
import { afterEach, beforeEach, expect, vi } from "vitest";

export const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

/** The same items, after more steps than the engine lets call each other directly. */
export const lengthen = <T>(source: Stream<T>) =>
  upTo(600).reduce((stream) => Stream.drop(stream, 0), source);

/** Resolves after `ms`. An abort rejects at once, and leaves no timer. */
export function sleep(ms: number, signal?: AbortSignal) {
  return new Promise<void>((resolve, reject) => {
    signal?.throwIfAborted();
    const timer = setTimeout(resolve, ms);
    signal?.addEventListener("abort", () => {
      clearTimeout(timer);
      reject(signal.reason);
    });
  });
}

/** Lets every promise callback run, with no time passing. */
export const flush = () => vi.advanceTimersByTimeAsync(0);

/** Shows how a promise stands, without waiting for it. */
export function watch<T>(promise: Promise<T>) {
  const seen: { state: string; value?: T; error?: unknown } = { state: "pending" };
  promise.then(
    (value) => Object.assign(seen, { state: "resolved", value }),
    (error) => Object.assign(seen, { state: "rejected", error }),
  );
  return seen;
}

/** Runs all timers, and settles as `promise` does. */
export async function finish<T>(promise: Promise<T>) {
  const seen = watch(promise);
  await vi.runAllTimersAsync();
  expect(seen.state).not.toBe("pending");
  return promise;
}

/**
 * An async source that counts its reads and closings. After its items it ends, throws, hangs for
 * ever, or idles until it is closed.
 */
export function tracked<T>(items: Iterable<T>, last: "end" | "hang" | "idle" | Error = "end") {
  const iterator = items[Symbol.iterator]();
  let endWait = () => {};
  const source = {
    reads: 0,
    closed: 0,
    [Symbol.asyncIterator]: (): AsyncIterator<T> => ({
      async next() {
        const step = iterator.next();
        if (!step.done) source.reads++;
        else if (last === "hang") await new Promise(() => {});
        else if (last === "idle") await new Promise<void>((resolve) => (endWait = resolve));
        else if (last !== "end") throw last;
        return step;
      },
      async return() {
        source.closed++;
        endWait();
        return { done: true, value: undefined };
      },
    }),
  };
  return source;
}

export const silent = () => tracked<number>([], "hang");

/** Fakes the timers, and fails any test that leaves one, an unhandled rejection or a warning. */
export function useCleanClock() {
  const { setImmediate } = globalThis;
  const problems: unknown[] = [];
  const note = (problem: unknown) => problems.push(problem);
  beforeEach(() => {
    vi.useFakeTimers();
    process.on("unhandledRejection", note).on("warning", note);
  });
  afterEach(async () => {
    await new Promise((resolve) => setImmediate(resolve));
    process.off("unhandledRejection", note).off("warning", note);
    const timers = vi.getTimerCount();
    // A hook that fails skips the later ones, and the next file would find the clock faked.
    vi.useRealTimers();
    expect([problems.splice(0), timers]).toEqual([[], 0]);
  });
}
