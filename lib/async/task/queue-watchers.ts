import { onAbort } from "../../internal/abort.js";
import { Queue } from "../../internal/queue.js";

/** The callers that wait for one condition. Telling them costs nothing while it does not hold. */
export class Watchers {
  readonly #line = new Queue<() => void>();
  readonly #letsOneGo: () => boolean;

  /** @param letsOneGo - Asked before each caller is let go, in the order of their arrival. */
  constructor(letsOneGo: () => boolean) {
    this.#letsOneGo = letsOneGo;
  }

  wait(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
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
  }

  tell(): void {
    while (this.#line.size > 0 && this.#letsOneGo()) this.#line.shift()();
  }
}
