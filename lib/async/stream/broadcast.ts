import { checkCount, checkOptions, fail } from "../../internal/check.js";
import { Queue } from "../../internal/queue.js";
import { dual } from "./core/arguments.js";
import { open } from "./core/open.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import { attach } from "./core/reparent.js";
import { Scope } from "./core/scope.js";
import { markStopped, wasStopped } from "./core/stopped.js";
import { UsedUp } from "./core/used-up.js";
import { Waker } from "./core/waker.js";
import type { Source, Stream } from "./types.js";

/**
 * The options of {@link broadcast}.
 *
 * @example
 * ```ts
 * const inStep: Stream.BroadcastOptions = { buffer: 1 };
 * ```
 */
export interface BroadcastOptions {
  /** How many items the fastest reader may be ahead of the slowest. 32 by default. */
  readonly buffer?: number | undefined;
}

/** A tuple where the count is a small literal, so that it can be destructured. */
type Several<S, Count extends number, Found extends S[] = []> = number extends Count
  ? S[]
  : Found["length"] extends Count
    ? Found
    : Found["length"] extends 16
      ? S[]
      : Several<S, Count, [...Found, S]>;

interface Reader {
  /** Read from the source, and not yet by this reader. */
  readonly items: Queue<unknown>;
  readonly waker: Waker;
  state: "new" | "reading" | "stopping" | "left";
}

const NAME = "Stream.broadcast";

function share(source: Source<unknown>, count: number, buffer: number): Stream<unknown>[] {
  /** Those that have not left. One that has not started yet counts, so that it misses nothing. */
  let readers = Array.from(
    { length: count },
    (): Reader => ({ items: new Queue(), waker: new Waker(), state: "new" }),
  );
  /** Belongs to no run until the last reader leaves, who then waits for its cleanup. */
  const shared: Scope = new Scope(() => {
    wakeReaders();
    shared.parent?.wake();
  });
  let read: Read | undefined;
  /** Set once the source is over: ends or throws as it did. */
  let ending: Read | undefined;
  /** The last pull gave nothing. Without this, each of many readers would try it again. */
  let isStuck = false;
  /** How many readers with a full buffer the last pull waits for. */
  let blockers = 0;

  const wakeReaders = (): void => {
    isStuck = false;
    for (const reader of readers) reader.waker.wake();
  };
  const remove = (reader: Reader): void => {
    reader.state = "left";
    readers = readers.filter((other) => other !== reader);
    reader.waker.wake();
  };
  /** A graceful stop reaches the source only when every reader wants it. */
  const stopIfAllAgree = (): void => {
    if (readers.every(({ state }) => state === "stopping")) shared.stop();
    wakeReaders();
  };
  const failWith = (error: unknown): void => {
    ending = () => {
      throw error;
    };
    shared.close(error);
  };

  const pull = (): void => {
    blockers = 0;
    for (const reader of readers) {
      // Only now, since one signal stops several readers one after another.
      if (reader.state === "stopping" && !shared.stopped) remove(reader);
      else if (reader.items.size >= buffer) blockers++;
    }
    isStuck = true;
    if (blockers > 0) return;
    try {
      const item = read!();
      if (item === WAIT) return;
      if (item === END) ending = () => END;
      else for (const reader of readers) reader.items.join(item);
    } catch (error) {
      failWith(error);
    }
    wakeReaders();
  };

  const start = (reader: Reader, scope: Scope): Read => {
    if (reader.state !== "new") throw new UsedUp(`${NAME}: each stream can be read only once`);
    reader.state = "reading";
    shared.depth = scope.depth;
    try {
      if (!ending) read ??= open(shared, source);
    } catch (error) {
      failWith(error);
    }
    scope.hold({
      close() {
        if (reader.state === "left") return;
        remove(reader);
        if (readers.length > 0) stopIfAllAgree();
        else attach(shared, scope);
      },
      stop() {
        if (reader.state !== "reading") return;
        reader.state = "stopping";
        stopIfAllAgree();
      },
    });
    const { items, waker } = reader;
    return () => {
      if (items.size === 0 && !isStuck && !ending && reader.state !== "left") pull();
      if (scope.closed) return WAIT;
      if (blockers > 0 && items.size >= buffer && reader.state !== "left") {
        blockers--;
        if (blockers === 0) wakeReaders();
      }
      if (items.size > 0) return items.shift();
      if (reader.state === "left") return END;
      if (!ending) {
        waker.sleep(scope);
        return WAIT;
      }
      if (wasStopped(shared)) markStopped(scope);
      return ending();
    };
  };

  return readers.map((reader) => createStream((scope) => start(reader, scope)));
}

/**
 * Splits a source into `count` streams that each get every item. The source is read once, at the
 * speed of the slowest reader. An error from the source reaches every reader. The source is closed
 * when the last reader stops.
 *
 * Read all the streams at the same time, for example with `Promise.all`. If one stream is never
 * read, the others block for ever once `buffer` items are waiting for it. Each stream can be read
 * only once.
 *
 * @throws RangeError if `count` or `buffer` is not a whole number of at least 1.
 * @example
 * ```ts
 * const [forTotal, forCount] = Stream.broadcast([4, 10, 7], 2);
 * await Promise.all([
 *   Stream.reduce(forTotal, (sum, price) => sum + price, 0),
 *   Stream.count(forCount),
 * ]); // => [21, 3]
 * ```
 */
export function broadcast<T, Count extends number>(
  source: Source<T>,
  count: Count,
  options?: BroadcastOptions,
): Several<Stream<T>, Count>;
export function broadcast<Count extends number>(
  count: Count,
  options?: BroadcastOptions,
): <T>(source: Source<T>) => Several<Stream<T>, Count>;
export function broadcast(...args: unknown[]): unknown {
  return dual(NAME, args, (name, count: number, options: BroadcastOptions = {}) => {
    checkCount(name, "count", count);
    if (count === Infinity) fail(name, "count", "finite", count, RangeError);
    const { buffer = 32 } = checkOptions(name, options);
    checkCount(name, "buffer", buffer);
    return (source) => share(source, count, buffer);
  });
}
