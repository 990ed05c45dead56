import { noop } from "../../../internal/abort.js";
import { isThenable } from "../../../internal/thenable.js";
import { startTimer } from "../../../internal/timer.js";
import type { Source } from "../types.js";
import { isNodeSource, throwEarlyError, watch, watchItems } from "./early-errors.js";
import { END, type Read, START, type Start, WAIT } from "./read.js";
import { MAX_DEPTH, relay } from "./relay.js";
import type { Hold, Scope } from "./scope.js";
import { markStuck } from "./stopped.js";
import { type Claim, claim } from "./used-up.js";

/**
 * How many turns of the microtask queue a pending pull gets, after its source was closed. An async
 * generator queues `return()` behind a pull, so we wait for its cleanup only if the pull is answered
 * at once. An item needs about three turns for each async generator that it passes through.
 */
const GRACE_TURNS = 64;

/** How long a graceful stop waits for a pull that is still pending when `return()` has settled. */
const LATE_PULL_MS = 1000;

interface Puller {
  next(): unknown;
  return?(): unknown;
}

/** All that we look for on a source. */
interface Probe {
  readonly [START]?: Start;
  readonly [Symbol.asyncIterator]?: () => Puller;
  readonly [Symbol.iterator]?: () => Puller;
  readonly getReader?: () => ReadableStreamDefaultReader;
  readonly destroy?: () => unknown;
}

export function isSource(value: unknown): value is Source<unknown> {
  const probe = value as Probe | undefined;
  return Boolean(probe?.[Symbol.asyncIterator] ?? probe?.[Symbol.iterator] ?? probe?.getReader);
}

/** Starts to read any source, and has `scope` close it once unless it ends or fails by itself. */
export function open(scope: Scope, source: Source<unknown>): Read {
  const start = (source as Probe)[START];
  if (!start) return openForeign("Stream", scope, source);
  if (scope.depth >= MAX_DEPTH) return relay(scope, start);
  // Not every step has a scope of its own, so the steps are counted here.
  scope.depth++;
  const read = start(scope);
  scope.depth--;
  return read;
}

/**
 * Like {@link open}, for a source that is not one of our own streams.
 *
 * @param whole - Read on through a graceful stop.
 */
export function openForeign(
  name: string,
  scope: Scope,
  source: Source<unknown>,
  whole?: boolean,
): Read {
  const probe = source as Probe;
  const isNode = isNodeSource(source);
  let claimed: Claim | undefined = isNode || probe.getReader ? claim(name, probe) : undefined;
  // A web stream's own iterator queues `return()` behind a pending read; its reader does not.
  const web = probe.getReader?.();
  const isAsync = Boolean(web ?? probe[Symbol.asyncIterator]);
  const iterator: Puller = web
    ? { next: () => web.read(), return: () => web.cancel() }
    : (probe[Symbol.asyncIterator] ?? probe[Symbol.iterator])!.call(source);
  // A source that can be read again makes a new iterator each time.
  claimed ??= Array.isArray(source) ? {} : claim(name, iterator);
  let ready: unknown = WAIT;
  let failure: { error: unknown } | undefined;
  let started = false;
  let pulling = false;
  let released = false;
  let ended = false;
  /** The answer to a `return()` that a graceful stop left behind a pending pull. */
  let lateClosing: Promise<unknown> | undefined;

  const release = (): void => {
    released = true;
    scope.holds.delete(hold);
    web?.releaseLock();
  };
  const receive = (step: IteratorResult<unknown>): void => {
    pulling = false;
    if (!step.done) ready = watch(step.value);
    else if (!released) {
      ended = true;
      release();
    }
  };
  const reject = (error: unknown): void => {
    pulling = false;
    if (released) return;
    failure = { error };
    claimed.cause = error;
    // A rejected promise among a sync source's items leaves that source open.
    if (isAsync) release();
  };
  const onAnswer = (): void => {
    if (lateClosing && !scope.closed) scope.waitForCleanup(lateClosing);
    scope.wake();
  };
  const onRejection = (error: unknown): void => {
    reject(error);
    onAnswer();
  };
  const onStep = (step: IteratorResult<unknown>): void => {
    try {
      receive(step);
    } catch (error) {
      reject(error);
    }
    onAnswer();
  };

  // Some hand-written iterators close and never answer the pull. Others answer it later.
  const limitWait = (): void => {
    if (pulling) scope.hold({ close: startTimer(() => onRejection(undefined), LATE_PULL_MS) });
  };
  const waitForCleanup = scope.prepareCleanup(() => {
    ended = true;
    if (isAsync && iterator.return) lateClosing?.then(limitWait, limitWait);
  });
  const cleanUp = async (): Promise<void> => {
    // A sync generator cannot be closed from inside itself.
    if (!isAsync) await undefined;
    // A Node stream's iterator does not close it before the first pull, or during one.
    if (isNode && (pulling || !started)) probe.destroy?.();
    const closing = (async () => iterator.return?.())();
    closing.catch(noop);
    for (let turn = 0; pulling && turn < GRACE_TURNS; turn++) await undefined;
    if (!pulling || (scope.closed && !isAsync)) await closing;
    // A Node stream that was destroyed gives nothing more.
    else if (scope.closed || isNode) pulling = false;
    else {
      // The source may have taken an item for the pending pull, and a graceful stop must not lose it.
      lateClosing = closing;
      markStuck(scope);
    }
  };
  const close = (reason?: unknown): void => {
    if (released) return;
    if (reason !== undefined) claimed.cause = reason;
    waitForCleanup(cleanUp());
    release();
  };
  const hold: Hold = { close, stop: whole ? undefined : close };
  scope.hold(hold);
  // Later, so that an array which is read in one go is not searched.
  if (!isAsync) Promise.resolve().then(() => ended || watchItems(source));

  return () => {
    if (ready === WAIT && !pulling && !released && !failure) {
      pulling = true;
      try {
        if (!started && isNode) throwEarlyError(probe);
        started = true;
        const step = iterator.next() as IteratorResult<unknown>;
        if (isAsync) Promise.resolve(step).then(onStep, onRejection);
        else if (!isThenable(step.value)) receive(step);
        else Promise.resolve(step.value).then((value) => onStep({ value }), onRejection);
      } catch (error) {
        reject(error);
        release();
      }
    }
    if (scope.closed) return WAIT;
    if (failure) throw failure.error;
    const item = ready;
    ready = WAIT;
    return item === WAIT && ended && !pulling ? END : item;
  };
}
