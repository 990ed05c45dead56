import { checkCount, checkOptions, fail } from "../../internal/check.js";
import { Queue } from "../../internal/queue.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import type { Scope } from "./core/scope.js";
import { Waker } from "./core/waker.js";
import type { Stream } from "./types.js";

/**
 * The options of {@link fromEvent}.
 *
 * @example
 * ```ts
 * const newestOnly: Stream.FromEventOptions = { buffer: 1, overflow: "dropOldest" };
 * ```
 */
export interface FromEventOptions {
  /** The maximum number of events that can wait for the reader. 1,024 by default. */
  readonly buffer?: number | undefined;
  /**
   * What happens when an event arrives and the buffer is full. `"throw"`, the default, fails the
   * stream with a RangeError after the buffered events. The other settings drop one event.
   */
  readonly overflow?: "throw" | "dropOldest" | "dropNewest" | undefined;
}

type Listener = (item: unknown) => void;

interface Target {
  addEventListener(name: string, listener: Listener): unknown;
  removeEventListener(name: string, listener: Listener): unknown;
}

interface Emitter {
  on(name: string | symbol, listener: Listener): unknown;
  off(name: string | symbol, listener: Listener): unknown;
}

/** The event that a handler such as `onclick` gets, where the target has one. */
type EventOf<T, Name extends string> = T extends {
  [Key in `on${Name}`]: ((event: infer E) => unknown) | null;
}
  ? E
  : Event;

/** Adds the listeners, and returns what removes them. */
type Subscribe = (onItem: Listener, onError: Listener) => () => void;

const NAME = "Stream.fromEvent";

function toSubscribe(from: Partial<Target & Emitter>, name: string | symbol): Subscribe {
  if (typeof from?.addEventListener === "function") {
    if (typeof name !== "string") fail(NAME, "name", "a string", name);
    const target = from as Target;
    return (onItem) => {
      target.addEventListener(name, onItem);
      return () => target.removeEventListener(name, onItem);
    };
  }
  if (typeof from?.on !== "function" || typeof from.off !== "function") {
    fail(NAME, "target", "an EventTarget or an EventEmitter", from);
  }
  if (typeof name !== "string" && typeof name !== "symbol") {
    fail(NAME, "name", "a string or a symbol", name);
  }
  const emitter = from as Emitter;
  return (onItem, onError) => {
    emitter.on(name, onItem);
    if (name !== "error") emitter.on("error", onError);
    return () => {
      emitter.off(name, onItem);
      emitter.off("error", onError);
    };
  };
}

function listen(scope: Scope, subscribe: Subscribe, buffer: number, overflow: string): Read {
  const items = new Queue<unknown>();
  const reader = new Waker();
  /** Set once no more events are taken: ends or throws. */
  let ending: Read | undefined;
  let unsubscribe: (() => void) | undefined;

  const endWith = (last: Read): void => {
    if (ending) return;
    ending = last;
    unsubscribe?.();
    reader.wake();
  };
  const onError = (error: unknown): void =>
    endWith(() => {
      throw error;
    });
  const onItem = (item: unknown): void => {
    if (ending) return;
    if (items.size < buffer) items.join(item);
    else if (overflow === "dropOldest") {
      items.shift();
      items.join(item);
    } else if (overflow === "throw") {
      const remedy = "raise buffer, or set overflow";
      onError(new RangeError(`${NAME}: more than ${buffer} events wait to be read: ${remedy}`));
    }
    reader.wake();
  };

  unsubscribe = subscribe(onItem, onError);
  // An emitter may replay its events to a new listener, and so end the stream at once.
  if (ending) unsubscribe();
  const leave = (): void => endWith(() => END);
  scope.hold({ close: leave, stop: leave });

  return () => {
    if (scope.closed) return WAIT;
    if (items.size > 0) return items.shift();
    if (ending) return ending();
    reader.sleep(scope);
    return WAIT;
  };
}

/**
 * Makes a stream of the events of an EventTarget or an EventEmitter. Each run adds a listener when
 * it starts, and removes the listener when it stops. The stream never ends by itself. To end it,
 * use {@link until}, {@link take} or a signal.
 *
 * For an EventEmitter, each item is the first argument of the event. An `"error"` event of the
 * emitter fails the stream. An object that is both, such as a WebSocket of the `ws` package, counts
 * as an EventTarget.
 *
 * @throws RangeError if `buffer` is not a whole number of at least 1.
 * @example
 * ```ts
 * const sensor = new EventTarget();
 * const firstAlarm = pipe(
 *   Stream.fromEvent(sensor, "overheat"),
 *   Stream.map((event) => event.type),
 *   Stream.take(1),
 *   Stream.toArray(),
 * );
 * sensor.dispatchEvent(new Event("overheat"));
 * await firstAlarm; // => ["overheat"]
 * ```
 */
export function fromEvent<T extends Target, Name extends string>(
  target: T,
  name: Name,
  options?: FromEventOptions,
): Stream<EventOf<T, Name>>;
export function fromEvent<Item = unknown>(
  target: Target | Emitter,
  name: string | symbol,
  options?: FromEventOptions,
): Stream<Item>;
export function fromEvent(
  target: Target | Emitter,
  name: string | symbol,
  options: FromEventOptions = {},
): Stream<unknown> {
  const subscribe = toSubscribe(target, name);
  const { buffer = 1024, overflow = "throw" } = checkOptions(NAME, options);
  checkCount(NAME, "buffer", buffer);
  if (!["throw", "dropOldest", "dropNewest"].includes(overflow)) {
    fail(NAME, "overflow", '"throw", "dropOldest" or "dropNewest"', overflow);
  }
  return createStream((scope) => listen(scope, subscribe, buffer, overflow));
}
