import type { Lineage } from "../../../internal/lineage.js";

/** Something that a run must let go of: a source, a call's signal, a timer, an inner scope. */
export interface Hold {
  close(reason?: unknown): void;
  /** The graceful stop. A source ends; work on what it already gave goes on. */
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
  /** How many of those are cleanups, which no signal can hurry. */
  cleanups = 0;
  /** Turned off on the root when an abort has waited long enough for the cleanups. */
  awaitsCleanups = true;
  closed = false;
  stopped = false;
  /** An `until` upstream has ended its stream. See `stopped.ts`. */
  afterStop = false;
  /** It is stopped, and a source inside it has not answered its last pull. */
  stuck = false;
  /** Set where a policy watches the work inside. See `lineage.ts`. */
  lineage: Lineage | undefined;
  failure: { readonly error: unknown } | undefined;
  /** How many steps lie between this scope and its root. See `relay.ts`. */
  depth: number;
  #reason: unknown;

  /** @param wake - Says that a read which gave `WAIT` is worth another try. Never called in a read. */
  constructor(
    readonly wake: () => void,
    public parent?: Scope | undefined,
  ) {
    this.depth = parent?.depth ?? 0;
    parent?.hold(this);
  }

  /** Whether it is closed, and has nothing left to wait for. */
  get isOver(): boolean {
    return this.closed && this.busy === (this.awaitsCleanups ? 0 : this.cleanups);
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
    this.count(1, 0);
    Promise.resolve(work).then((value) => {
      this.count(-1, 0);
      onValue(value);
      this.wake();
    }, this.#onRejection);
  }

  /** One for all calls of `wait`, which saves each item a closure. */
  readonly #onRejection = (error: unknown): void => {
    this.count(-1, 0);
    this.fail(error);
    this.wake();
  };

  /** Stays busy until a source has closed, then wakes. A rejection goes to `report`. */
  waitForCleanup(work: PromiseLike<unknown>): void {
    this.prepareCleanup()(work);
  }

  /**
   * Gives a `waitForCleanup` for one later call. The scope then wakes in the present async context,
   * and not in that of the caller, who may be anyone that aborts a signal.
   */
  prepareCleanup(onSettled?: () => void): (work: PromiseLike<unknown>) => void {
    let follow: (work: unknown) => void;
    const settle = (): void => {
      this.count(-1, -1);
      onSettled?.();
      this.wake();
    };
    new Promise((resolve) => {
      follow = resolve;
    }).then(settle, (error) => {
      this.report(error);
      settle();
    });
    return (work) => {
      this.count(1, 1);
      follow(work);
    };
  }

  /** Keeps an error from cleaning up for the end of the run, unless that has an error of its own. */
  report(error: unknown): void {
    if (this.parent) this.parent.report(error);
    else this.failure ??= { error };
  }

  /** Adds to the counts of this scope and of all around it. */
  count(busy: number, cleanups: number): void {
    for (let scope: Scope | undefined = this; scope; scope = scope.parent) {
      scope.busy += busy;
      scope.cleanups += cleanups;
    }
  }
}
