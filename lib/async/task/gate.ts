import { noop, onAbort } from "../../internal/abort.js";
import { fail } from "../../internal/check.js";
import { type Place, Queue } from "../../internal/queue.js";
import { err } from "../../outcome/result/result.js";
import { QueueFullError } from "./errors.js";
import type { AnyResult } from "./types.js";

/** What differs between a concurrency limit, a rate limit and a queue. */
export interface Rules {
  /** How many more calls of this weight may start now. 0 or less means none. */
  room(weight: number): number;
  maxWaiting(): number;
  /** Told before a call joins the line. What it throws rejects that call. */
  beforeWait?(waiting: number): void;
  /** Told whenever the line may have changed. */
  onLine?(): void;
}

const RUNAWAY = 100_000;

/**
 * The bound of a policy that was given none. Its Task's type has no error for a full line, so
 * reaching it is reported as a bug, before memory runs out.
 */
export function checkRunaway(name: string, waiting: number): void {
  if (waiting >= RUNAWAY) {
    fail(name, "the number of waiting calls", `at most ${RUNAWAY}`, waiting + 1, RangeError);
  }
}

type Start = () => Promise<AnyResult>;

export interface Waiter {
  /** The gate only hands it on: to a rate limit's rules as a cost, to a queue's line as a priority. */
  readonly weight: number;
  wake: () => void;
}

/** Decides the order of the waiting calls. */
export interface Line {
  readonly first: Place<Waiter> | undefined;
  readonly size: number;
  join(waiter: Waiter): Place<Waiter>;
  leave(place: Place<Waiter>): void;
}

/** Lets calls start in the order of its line, whenever its rules allow. No call passes the first. */
export class Gate {
  readonly #rules: Rules;
  readonly #line: Line;

  constructor(rules: Rules, line: Line = new Queue()) {
    this.#rules = rules;
    this.#line = line;
  }

  get waiting(): number {
    return this.#line.size;
  }

  /** Whether one more call would be refused. Those that are about to start do not count. */
  isFull(weight = 1): boolean {
    const room = this.#rules.room(this.#line.first?.item.weight ?? weight);
    return this.waiting - Math.max(0, room) >= this.#rules.maxWaiting();
  }

  /**
   * Calls `start`, which must not throw, in the same tick in which the rules allowed it.
   *
   * @param evenIfFull - The call waits where it would be refused.
   */
  enter(
    start: Start,
    signal: AbortSignal | undefined,
    weight = 1,
    evenIfFull = false,
  ): Promise<AnyResult> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    if (this.waiting === 0 && this.#rules.room(weight) > 0) return start();
    if (evenIfFull || !this.isFull(weight)) return this.#wait(start, signal, weight);
    return Promise.resolve(err(new QueueFullError({ maxWaiting: this.#rules.maxWaiting() })));
  }

  /** Wakes the first waiting call if the rules allow it to start. That one wakes the next. */
  advance(): void {
    this.#next()?.wake();
    this.#rules.onLine?.();
  }

  /** The call that may start now, if there is one. */
  #next(): Waiter | undefined {
    const first = this.#line.first?.item;
    return first && this.#rules.room(first.weight) > 0 ? first : undefined;
  }

  /**
   * A call starts itself. Started by the one that made room, it would run in that one's async
   * context, and so with another request's AsyncLocalStorage and trace.
   */
  async #wait(start: Start, signal: AbortSignal | undefined, weight: number): Promise<AnyResult> {
    this.#rules.beforeWait?.(this.waiting);
    const waiter = { weight, wake: noop };
    const place = this.#line.join(waiter);
    let inLine = true;
    const leave = (): void => {
      if (inLine) this.#line.leave(place);
      inLine = false;
    };
    const unlisten = onAbort(signal, () => {
      leave();
      waiter.wake();
      this.advance();
    });
    do {
      await new Promise<void>((wake) => {
        waiter.wake = wake;
        this.advance();
      });
    } while (!signal?.aborted && this.#next() !== waiter);
    unlisten();
    leave();
    const result = signal?.aborted ? Promise.reject(signal.reason) : start();
    this.advance();
    return await result;
  }
}
