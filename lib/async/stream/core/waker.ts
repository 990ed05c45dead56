import type { Scope } from "./scope.js";

/**
 * Wakes a reader from outside code, such as an event listener. It goes through a promise that the
 * reader made, for two reasons: the outside code may run in the middle of a read, and the reader's
 * steps must not run in that code's async context.
 */
export class Waker {
  #resolve: (() => void) | undefined;

  /** Call it in a read, before giving `WAIT`. */
  sleep(scope: Pick<Scope, "wake">): void {
    if (this.#resolve) return;
    new Promise<void>((resolve) => {
      this.#resolve = resolve;
    }).then(scope.wake);
  }

  /** Does nothing unless the reader sleeps. */
  wake(): void {
    this.#resolve?.();
    this.#resolve = undefined;
  }
}
