import { noop, onAbort } from "../../internal/abort.js";
import { Queue } from "../../internal/queue.js";
import { keepAlive } from "../../internal/workerd.js";

/** The callers that wait for one condition. Telling them costs nothing while it does not hold. */
export class Watchers {
  readonly #line = new Queue<() => void>();
  readonly #letsOneGo: () => boolean;

  /** @param letsOneGo - Asked before each caller is let go, in the order of their arrival. */
  constructor(letsOneGo: () => boolean) {
    this.#letsOneGo = letsOneGo;
  }

  wait(signal: AbortSignal | undefined): Promise<void> {
    const released = new Promise<void>((resolve, reject) => {
      signal?.throwIfAborted();
      const place = this.#line.join(() => {
        unlisten();
        resolve();
      });
      const unlisten = onAbort(signal, (reason) => {
        unlisten();
        this.#line.leave(place);
        reject(reason);
      });
      this.tell();
    });
    return keepAlive(released);
  }

  tell(): void {
    while (this.#line.size > 0 && this.#letsOneGo()) this.#line.shift()();
  }
}

/** `awaited` resolves when somebody waits for the value of the promise that was given to `on`. */
export function watchForAwait(): {
  awaited: Promise<void>;
  on<T>(promise: Promise<T>): Promise<T>;
} {
  let onAwait = noop;
  const awaited = new Promise<void>((resolve) => {
    onAwait = resolve;
  });
  const on = <T>(promise: Promise<T>): Promise<T> => {
    const then: Promise<T>["then"] = (onValue, onThrow) => {
      if (onValue) onAwait();
      return Promise.prototype.then.call(promise, onValue, onThrow) as Promise<never>;
    };
    // `await` does not call the `then` of a promise whose constructor is `Promise`.
    return Object.assign(promise, { then, constructor: undefined });
  };
  return { awaited, on };
}
