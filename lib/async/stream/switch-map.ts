import { checkFunction } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { Inner, type Outer } from "./core/inner.js";
import { open } from "./core/open.js";
import { type Call, createStream, END, type Read, WAIT } from "./core/read.js";
import { Scope } from "./core/scope.js";
import type { Callback, ItemOf, Many, Source, Stream } from "./types.js";

const NAME = "Stream.switchMap";

function switching(outer: Scope, source: Source<unknown>, call: Call): Read {
  let current: Inner | undefined;
  let index = 0;
  let ended = false;
  /** One reason for all the calls that are left, since making an exception is slow. */
  let replaced: DOMException | undefined;

  const scope = new Scope(() => {
    // A busy reader must not keep stale work running.
    if (index > 0) followSource();
    outer.wake();
  }, outer);
  const read = open(scope, source);

  const shared: Outer = {
    name: NAME,
    scope,
    call,
    wake: () => scope.wake(),
    refuse: (inner, error) => inner.scope.fail(error),
  };

  const switchTo = (item: unknown): void => {
    if (current) {
      replaced ??= new DOMException("A later item replaced this one", "AbortError");
      current.scope.close(replaced);
    }
    current = new Inner(shared, index++);
    current.begin(item);
  };

  const followSource = (): void => {
    try {
      while (!scope.closed) {
        if (current?.failure) throw current.failure.error;
        if (ended) return;
        const item = read();
        if (item === WAIT || scope.closed) return;
        if (item === END) ended = true;
        else switchTo(item);
      }
    } catch (error) {
      scope.fail(error);
    }
  };

  const readInner = (inner: Inner): unknown => {
    const item = inner.read();
    if (item !== END) return item;
    current = undefined;
    return WAIT;
  };

  return () => {
    followSource();
    try {
      const item = current && !scope.closed ? readInner(current) : WAIT;
      if (item !== WAIT) return item;
    } catch (error) {
      scope.fail(error);
    }
    if (scope.failure) throw scope.failure.error;
    return ended && !current ? END : WAIT;
  };
}

/**
 * Starts an inner stream for each item, and cancels it when the next item arrives. `callback`
 * returns the inner source, whose items are passed on. When a new item arrives, that source is
 * closed and the call's signal is aborted. Nothing more from the cancelled call is passed on, not
 * even its error.
 *
 * The outer source is read as fast as its items arrive. If it is an array, only the last call
 * produces items.
 *
 * @param callback - Returns an iterable or async iterable, or a promise of one.
 * @example
 * ```ts
 * const search = async (text: string, signal: AbortSignal) =>
 *   (await fetch(`data:,hits for ${text}`, { signal })).text();
 * await pipe(
 *   ["te", "tea"],
 *   Stream.switchMap(async function* (text, { signal }) {
 *     yield "loading";
 *     yield await search(text, signal);
 *   }),
 *   Stream.toArray(),
 * ); // => ["loading", "hits for tea"]
 * ```
 */
export function switchMap<T, Out extends Many>(
  source: Source<T>,
  callback: Callback<T, Out>,
): Stream<ItemOf<Awaited<Out>>>;
export function switchMap<T, Out extends Many>(
  callback: Callback<T, Out>,
): (source: Source<T>) => Stream<ItemOf<Awaited<Out>>>;
export function switchMap(...args: unknown[]): unknown {
  return dual(NAME, args, (name, callback: Call) => {
    checkFunction(name, "callback", callback);
    return (source) => createStream((scope) => switching(scope, source, callback));
  });
}
