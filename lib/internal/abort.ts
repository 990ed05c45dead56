import { descend, lineageOf, orphan } from "./lineage.js";
import { Queue } from "./queue.js";
import { startTimer } from "./timer.js";

/**
 * The last argument of every callback that can be cancelled.
 *
 * @example
 * ```ts
 * const download = ({ signal }: Task.Cancellable) => fetch("data:,tea", { signal });
 * ```
 */
export interface Cancellable {
  /** Always defined. If the caller passed no signal, it is one that never aborts. */
  readonly signal: AbortSignal;
}

type Listener = (reason: unknown) => void;

/** Everyone who waits on one signal, behind one event listener: Node warns about the eleventh. */
interface Watch {
  /** A place is emptied when it is left. */
  readonly listeners: Queue<Listener | undefined>;
  readonly tellAll: () => void;
}

const watches = /* @__PURE__ */ new WeakMap<AbortSignal, Watch>();

export function noop(): void {}

/**
 * Calls `listener` with the reason when `signal` aborts, or at once if it already has. Returns what
 * stops listening. A listener must not throw.
 */
export function onAbort(signal: AbortSignal | undefined, listener: Listener): () => void {
  if (!signal) return noop;
  if (signal.aborted) {
    listener(signal.reason);
    return noop;
  }
  const { listeners, tellAll } = watches.get(signal) ?? startWatch(signal);
  if (listeners.size === 0) signal.addEventListener("abort", tellAll, { once: true });
  const place = listeners.join(listener);
  return () => {
    if (!place.item) return;
    place.item = undefined;
    listeners.leave(place);
    if (listeners.size === 0) signal.removeEventListener("abort", tellAll);
  };
}

/** How many aborts are being passed on inside one another, on the present call stack. */
let depth = 0;
const MAX_DEPTH = 32;

function startWatch(signal: AbortSignal): Watch {
  const listeners = new Queue<Listener | undefined>();
  const tellAll = (): void => {
    if (depth === MAX_DEPTH) return void Promise.resolve().then(tellAll);
    depth++;
    try {
      for (let place = listeners.first; place; place = listeners.first) {
        const listener = listeners.shift()!;
        place.item = undefined;
        listener(signal.reason);
      }
    } finally {
      depth--;
    }
  };
  const watch = { listeners, tellAll };
  watches.set(signal, watch);
  return watch;
}

/**
 * Makes `controller` abort with `parent`, for the same reason, and makes its work a part of the
 * parent's (see `Lineage`). Returns what undoes the link.
 */
export function link(parent: AbortSignal | undefined, controller: AbortController): () => void {
  const unlisten = onAbort(parent, (reason) => controller.abort(reason));
  if (!lineageOf(parent)) return unlisten;
  const lineage = descend(parent, controller.signal, lineageOf(controller.signal));
  return () => {
    unlisten();
    orphan(lineage);
  };
}

/** Waits for `ms`. An abort rejects at once with its reason. Leaves no timer or listener. */
export function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const cancel = startTimer(() => {
      unlisten();
      resolve();
    }, ms);
    const unlisten = onAbort(signal, (reason) => {
      cancel();
      reject(reason);
    });
  });
}

/** Settles as `promise` does, but an abort rejects at once. A later rejection is not unhandled. */
export function abortable<T>(promise: PromiseLike<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const unlisten = onAbort(signal, reject);
    Promise.resolve(promise).finally(unlisten).then(resolve, reject);
  });
}

/**
 * Makes its signal only when it is read, since that costs more than a whole Task. One signal for
 * all would gather the listeners that users' code leaves on it.
 */
export class Uncancellable implements Cancellable {
  #signal: AbortSignal | undefined;

  get signal(): AbortSignal {
    this.#signal ??= new AbortController().signal;
    return this.#signal;
  }
}

/** The `{ signal }` for a callback, with a signal that never aborts if the caller gave none. */
export function cancellable(signal: AbortSignal | undefined): Cancellable {
  return signal ? { signal } : new Uncancellable();
}

/** The signal that was given to {@link cancellable}, without making one where there was none. */
export function signalOf(call: Cancellable | undefined): AbortSignal | undefined {
  return call instanceof Uncancellable ? undefined : call?.signal;
}
