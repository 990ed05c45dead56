import { noop } from "../../../internal/abort.js";
import { isThenable } from "../../../internal/thenable.js";
import type { Source } from "../types.js";
import { throwEarlyError, watchRejections } from "./early-errors.js";
import { END, type Read, START, type Start, WAIT } from "./read.js";
import type { Hold, Scope } from "./scope.js";

/**
 * How many turns of the microtask queue a pending pull gets, after its source was closed.
 *
 * An item that the source has already given may still be passing through promise callbacks, and a
 * graceful stop must not lose it. No signal tells such a pull from one that waits for the network:
 * a promise does not show its state, and an async generator queues `return()` behind both. A timer
 * would tell, but every stop would then take time, and would hang under a test's fake timers.
 * An item needs about three turns for each async generator that it passes through.
 */
const GRACE_TURNS = 64;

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
  readonly pipe?: unknown;
  readonly destroy?: () => unknown;
}

export function isSource(value: unknown): value is Source<unknown> {
  const probe = value as Probe | undefined;
  return Boolean(probe?.[Symbol.asyncIterator] ?? probe?.[Symbol.iterator] ?? probe?.getReader);
}

/**
 * Starts to read any source, and has `scope` close it once unless it ends or fails by itself.
 *
 * @param whole - Read on through a graceful stop.
 */
export function open(scope: Scope, source: Source<unknown>, whole?: boolean): Read {
  const probe = source as Probe;
  if (probe[START]) return probe[START](scope);

  // A web stream's own iterator queues `return()` behind a pending read; its reader does not.
  const web = probe.getReader?.();
  const isAsync = Boolean(web ?? probe[Symbol.asyncIterator]);
  const iterator: Puller = web
    ? { next: () => web.read(), return: () => web.cancel() }
    : (probe[Symbol.asyncIterator] ?? probe[Symbol.iterator])!.call(source);
  let ready: unknown = WAIT;
  let failure: { error: unknown } | undefined;
  let started = false;
  let pulling = false;
  let released = false;
  let ended = false;
  let hasPromises = false;

  const release = (): void => {
    released = true;
    scope.holds.delete(hold);
    web?.releaseLock();
  };
  const receive = (step: IteratorResult<unknown>): void => {
    pulling = false;
    if (!step.done) ready = step.value;
    else if (!released) {
      ended = true;
      release();
    }
  };
  const reject = (error: unknown): void => {
    pulling = false;
    if (released) return;
    failure = { error };
    // A rejected promise among a sync source's items leaves that source open.
    if (isAsync) release();
  };
  const onRejection = (error: unknown): void => {
    reject(error);
    scope.wake();
  };
  const onStep = (step: IteratorResult<unknown>): void => {
    try {
      receive(step);
    } catch (error) {
      reject(error);
    }
    scope.wake();
  };
  const awaitItem = (item: PromiseLike<unknown>): void => {
    if (!hasPromises) watchRejections(source);
    hasPromises = true;
    Promise.resolve(item).then((value) => onStep({ value }), onRejection);
  };

  const cleanUp = async (): Promise<void> => {
    // A sync generator cannot be closed from inside itself.
    if (!isAsync) await undefined;
    // A Node stream's iterator does not close it before the first pull, or during one.
    if (probe.pipe && (pulling || !started)) probe.destroy?.();
    const closing = (async () => iterator.return?.())();
    closing.catch(noop);
    for (let turn = 0; pulling && turn < GRACE_TURNS; turn++) await undefined;
    // An async iterator may answer `return()` only after the pull, which may be never.
    const abandoned = pulling && isAsync;
    if (!abandoned) await closing;
  };
  const close = (): void => {
    if (released) return;
    scope.waitForCleanup(cleanUp(), () => {
      ended = true;
    });
    release();
  };
  const hold: Hold = { source, close, stop: whole ? undefined : close };
  scope.hold(hold);

  return () => {
    if (ready === WAIT && !pulling && !released && !failure) {
      pulling = true;
      try {
        if (!started && probe.pipe) throwEarlyError(probe);
        started = true;
        const step = iterator.next() as IteratorResult<unknown>;
        if (isAsync) Promise.resolve(step).then(onStep, onRejection);
        else if (!isThenable(step.value)) receive(step);
        else awaitItem(step.value);
      } catch (error) {
        reject(error);
        release();
      }
    }
    if (scope.closed) return WAIT;
    if (failure) throw failure.error;
    const item = ready;
    ready = WAIT;
    return item === WAIT && ended ? END : item;
  };
}
