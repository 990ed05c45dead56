import { onAbort } from "../../internal/abort.js";
import { checkCount, checkOptions } from "../../internal/check.js";
import { Queue } from "../../internal/queue.js";
import { toSignal } from "./core/consume.js";
import { watch } from "./core/early-errors.js";
import { createStream, END, type Start, WAIT } from "./core/read.js";
import { UsedUp } from "./core/used-up.js";
import { Waker } from "./core/waker.js";
import type { RunOptions, Stream } from "./types.js";

/**
 * A stream that you push items into. Its functions are bound, so you can pass them as listeners.
 *
 * @example
 * ```ts
 * const clicks: Stream.Channel<string> = Stream.channel();
 * ```
 */
export interface Channel<T> extends Stream<T> {
  /**
   * Adds an item, and resolves with `true` when the item is in the buffer. Await it to get
   * backpressure. It resolves with `false` if the channel has ended or its reader has stopped.
   *
   * An abort withdraws an item that is still waiting. If `maxWaiting` pushes are already waiting,
   * it rejects with a RangeError.
   */
  readonly push: (item: T, options?: RunOptions) => Promise<boolean>;
  /**
   * Adds an item without waiting. It returns `false` if the buffer is full or the channel has
   * ended.
   */
  readonly tryPush: (item: T) => boolean;
  /** Ends the stream, after the items pushed so far. */
  readonly end: () => void;
  /** Fails the stream with `error`, after the items pushed so far. */
  readonly fail: (error: unknown) => void;
  /** Aborts when the reader has left or was stopped. Use it to unsubscribe. */
  readonly signal: AbortSignal;
}

/**
 * The bounds of a {@link channel}.
 *
 * @example
 * ```ts
 * const roomy: Stream.ChannelOptions = { buffer: 1000 };
 * ```
 */
export interface ChannelOptions {
  /** The maximum number of items that are accepted but not yet read. 32 by default. */
  readonly buffer?: number | undefined;
  /**
   * The maximum number of pushes that can wait for room. It limits producers that do not await
   * `push`. 1,024 by default.
   */
  readonly maxWaiting?: number | undefined;
}

const NAME = "Stream.channel";

/**
 * Makes a stream that you push items into, for example from events or callbacks. It has one reader.
 *
 * A graceful stop with {@link until} refuses the pushes that are waiting, and still delivers the
 * items that were accepted. Any other early stop drops the accepted items.
 *
 * @throws RangeError if `buffer` is below 1 or `maxWaiting` below 0.
 * @example
 * ```ts
 * const orders = Stream.channel<string>({ buffer: 1 });
 * const received = Stream.toArray(orders);
 * for (const order of ["tea", "milk", "rice"]) await orders.push(order);
 * orders.end();
 * await received; // => ["tea", "milk", "rice"]
 * ```
 */
export function channel<T>(options: ChannelOptions = {}): Channel<T> {
  const { buffer = 32, maxWaiting = 1024 } = checkOptions(NAME, options);
  checkCount(NAME, "buffer", buffer);
  checkCount(NAME, "maxWaiting", maxWaiting, 0);

  const items = new Queue<T>();
  const waiting = new Queue<(accepted: boolean) => void>();
  const gone = new AbortController();
  /** Set once no more may be pushed: ends or throws. */
  let ending: (() => typeof END) | undefined;
  const reader = new Waker();
  let taken = false;

  const endWith = (last: () => typeof END): void => {
    ending ??= last;
    reader.wake();
  };
  const end = (): void => endWith(() => END);
  const fail = (error: unknown): void =>
    endWith(() => {
      throw error;
    });

  const tryPush = (item: T): boolean => {
    if (ending || items.size >= buffer) return false;
    items.join(watch(item));
    reader.wake();
    return true;
  };

  const push = (item: T, options?: RunOptions): Promise<boolean> =>
    new Promise((resolve, reject) => {
      const signal = toSignal(NAME, options);
      signal?.throwIfAborted();
      if (ending || items.size < buffer) return resolve(tryPush(item));
      if (waiting.size >= maxWaiting) {
        throw new RangeError(`${NAME}: ${maxWaiting} pushes wait already (maxWaiting): await push`);
      }
      watch(item);
      const answer = (accepted: boolean): void => {
        unlisten();
        if (accepted) items.join(item);
        resolve(accepted);
      };
      const place = waiting.join(answer);
      const unlisten = onAbort(signal, (reason) => {
        waiting.leave(place);
        reject(reason);
      });
    });

  const leave = (reason?: unknown): void => {
    end();
    while (waiting.size > 0) waiting.shift()(false);
    gone.abort(reason);
  };

  const start: Start = (scope) => {
    if (taken) throw new UsedUp(`${NAME}: a channel can be read only once`);
    taken = true;
    scope.hold({ close: leave, stop: leave });
    return () => {
      if (scope.closed) return WAIT;
      if (items.size === 0) {
        if (ending) return ending();
        reader.sleep(scope);
        return WAIT;
      }
      const item = items.shift();
      if (waiting.size > 0) waiting.shift()(true);
      return item;
    };
  };

  return { ...createStream<T>(start), push, tryPush, end, fail, signal: gone.signal };
}
