import { checkFunction } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import { checkSource, dual } from "./core/arguments.js";
import { CallContext } from "./core/context.js";
import { open } from "./core/open.js";
import { type Call, createStream, END, type Read, WAIT } from "./core/read.js";
import { Scope } from "./core/scope.js";
import type { Callback, ItemOf, Many, Source, Stream } from "./types.js";

const NAME = "Stream.switchMap";

/** One call, and the source that it returned. */
interface Inner {
  readonly scope: Scope;
  readonly context: CallContext;
  read: Read;
  /** An array is in memory already, so a graceful stop counts all of it as read. */
  whole: boolean;
}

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

  const switchTo = (item: unknown): void => {
    if (current) {
      replaced ??= new DOMException("A later item replaced this one", "AbortError");
      current.scope.close(replaced);
    }
    const own = new Scope(scope.wake, scope);
    const context = new CallContext(index++, own);
    const inner: Inner = { scope: own, context, read: () => WAIT, whole: false };
    const openInner = (output: unknown): void => {
      try {
        const items = checkSource(NAME, "the callback's output", output);
        inner.whole = Array.isArray(items);
        inner.read = open(own, items, inner.whole);
      } catch (error) {
        own.fail(error);
      }
    };
    current = inner;
    const output = call(item, context);
    if (isThenable(output)) own.wait(output, openInner);
    else openInner(output);
  };

  const followSource = (): void => {
    try {
      while (!scope.closed) {
        if (current?.scope.failure) throw current.scope.failure.error;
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
    // A source that was stopped may be stuck in a pull, which only its signal can end.
    if (inner.whole || !scope.stopped) CallContext.release(inner.context);
    inner.scope.close();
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
