import { noop, onAbort } from "../../internal/abort.js";
import { fail } from "../../internal/check.js";
import { Queue } from "../../internal/queue.js";
import { err } from "../../outcome/result/result.js";
import { QueueFullError } from "./errors.js";
import type { AnyResult } from "./types.js";

/** What differs between a concurrency limit, a rate limit and a queue. */
export interface Rules {
  /** How many more calls may start now. 0 or less means none. */
  room(): number;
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

/** Lets calls start in the order of their arrival, whenever its rules allow. */
export class Gate {
  /** What wakes each waiting call. */
  readonly #line = new Queue<() => void>();
  readonly #rules: Rules;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  get waiting(): number {
    return this.#line.size;
  }

  /** Whether one more call would be refused. Those that are about to start do not count. */
  get isFull(): boolean {
    return this.waiting - Math.max(0, this.#rules.room()) >= this.#rules.maxWaiting();
  }

  /** Calls `start`, which must not throw, in the same tick in which the rules allowed it. */
  enter(start: Start, signal: AbortSignal | undefined): Promise<AnyResult> {
    if (signal?.aborted) return Promise.reject(signal.reason);
    if (this.waiting === 0 && this.#rules.room() > 0) return start();
    if (!this.isFull) return this.#wait(start, signal);
    return Promise.resolve(err(new QueueFullError({ maxWaiting: this.#rules.maxWaiting() })));
  }

  /** Wakes the first waiting call if the rules allow it to start. That one wakes the next. */
  advance(): void {
    if (this.#line.first && this.#rules.room() > 0) this.#line.first.item();
    this.#rules.onLine?.();
  }

  /**
   * A call starts itself. Started by the one that made room, it would run in that one's async
   * context, and so with another request's AsyncLocalStorage and trace.
   */
  async #wait(start: Start, signal: AbortSignal | undefined): Promise<AnyResult> {
    this.#rules.beforeWait?.(this.waiting);
    const place = this.#line.join(noop);
    let inLine = true;
    const leave = (): void => {
      if (inLine) this.#line.leave(place);
      inLine = false;
    };
    const unlisten = onAbort(signal, () => {
      leave();
      place.item();
      this.advance();
    });
    do {
      await new Promise<void>((wake) => {
        place.item = wake;
        this.advance();
      });
    } while (!signal?.aborted && this.#rules.room() <= 0);
    unlisten();
    leave();
    const result = signal?.aborted ? Promise.reject(signal.reason) : start();
    this.advance();
    return await result;
  }
}
