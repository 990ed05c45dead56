/** Something that a run must let go of: a source, a call's signal, a timer, an inner scope. */
export interface Hold {
  close(reason?: unknown): void;
  /** The gentle stop. A source ends; work on what it already gave goes on. */
  stop?: (() => void) | undefined;
}

/**
 * What one run of a stream holds, or the part of it upstream of one step. Closing a scope lets go
 * of all that at once; `busy` then tells when the user's code has finished too.
 */
export class Scope implements Hold {
  readonly holds: Set<Hold> = new Set();
  /** How many promises this scope and those inside it wait for. */
  busy = 0;
  closed = false;
  stopped = false;
  failure: { readonly error: unknown } | undefined;
  #reason: unknown;

  /** @param wake - Says that a read which gave `WAIT` is worth another try. Never called in a read. */
  constructor(
    readonly wake: () => void,
    readonly parent?: Scope,
  ) {
    parent?.hold(this);
  }

  hold(hold: Hold): void {
    this.holds.add(hold);
    if (this.closed) hold.close(this.#reason);
    else if (this.stopped) hold.stop?.();
  }

  close(reason?: unknown): void {
    if (this.closed) return;
    this.closed = true;
    this.#reason = reason;
    this.parent?.holds.delete(this);
    for (const hold of this.holds) hold.close(reason);
  }

  stop(): void {
    this.stopped = true;
    for (const hold of this.holds) hold.stop?.();
  }

  /** Closes with an error. Once closed, an error is most likely the echo of an abort, and is dropped. */
  fail(error: unknown): void {
    if (this.closed) return;
    this.failure = { error };
    this.close(error);
  }

  /** Stays busy until `work` settles, then wakes. A rejection fails the scope. */
  wait<T>(work: PromiseLike<T>, onValue: (value: T) => void): void {
    this.#count(1);
    Promise.resolve(work).then(
      (value) => {
        this.#count(-1);
        onValue(value);
        this.wake();
      },
      (error) => {
        this.#count(-1);
        this.fail(error);
        this.wake();
      },
    );
  }

  /** Keeps an error from cleaning up for the end of the run, unless that has an error of its own. */
  report(error: unknown): void {
    if (this.parent) this.parent.report(error);
    else this.failure ??= { error };
  }

  #count(change: number): void {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) scope.busy += change;
  }
}
