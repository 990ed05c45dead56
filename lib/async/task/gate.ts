import { noop, onAbort } from "../../internal/abort.js";
import { fail } from "../../internal/check.js";
import { type Place, Queue } from "../../internal/queue.js";
import { keepAlive } from "../../internal/workerd.js";
import { err } from "../../outcome/result/result.js";
import { QueueFullError } from "./errors.js";
import type { AnyResult } from "./types.js";

/** What differs between a concurrency limit, a rate limit and a queue. */
export interface Rules {
  /** How many more calls of this weight may start now. 0 or less means none. */
  room(weight: number): number;
  /** `undefined` if the user has set none. */
  maxWaiting(): number | undefined;
  /** Told whenever the line may have changed. */
  onLine?(): void;
  /**
   * For room that comes with time: starts a timer, and returns what cancels it. The first in line
   * calls it, since on Cloudflare Workers a timer ends with the request that started it.
   */
  wakeLater?(wake: () => void): () => void;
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

/** Takes a call out of the line, and rejects it with `reason`. */
export type Refuse = (reason: unknown) => void;

export interface Waiter {
  /** The gate only hands it on: to a rate limit's rules as a cost, to a queue's line as a priority. */
  readonly weight: number;
  readonly refuse: Refuse;
  wake: () => void;
  cancelTimer: (() => void) | undefined;
}

/** How one call waits. */
export interface Entry {
  /** 1 by default. */
  readonly weight?: number | undefined;
  /** The call waits where it would be refused. */
  readonly evenIfFull?: boolean | undefined;
  /** Told that the call has joined the line. What it returns is told that the call has left it. */
  readonly onWait?: ((refuse: Refuse) => () => void) | undefined;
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
  readonly #name: string;
  readonly #rules: Rules;
  readonly #line: Line;
  #turnsToPause = 0;

  constructor(name: string, rules: Rules, line: Line = new Queue()) {
    this.#name = name;
    this.#rules = rules;
    this.#line = line;
  }

  get waiting(): number {
    return this.#line.size;
  }

  /** Whether one more call would be refused. Those that are about to start do not count. */
  isFull(weight = 1, maxWaiting = this.#rules.maxWaiting() ?? Infinity): boolean {
    const room = this.#rules.room(this.#line.first?.item.weight ?? weight);
    return this.waiting - Math.max(0, room) >= maxWaiting;
  }

  /** Calls `start`, which must not throw, in the same tick in which the rules allowed it. */
  enter(start: Start, signal: AbortSignal | undefined, entry: Entry = {}): Promise<AnyResult> {
    const { weight = 1, evenIfFull, onWait } = entry;
    if (signal?.aborted) return Promise.reject(signal.reason);
    if (this.waiting === 0 && this.#rules.room(weight) > 0) return start();
    if (evenIfFull || !this.isFull(weight)) return this.#wait(start, signal, weight, onWait);
    return Promise.resolve(err(new QueueFullError({ maxWaiting: this.#rules.maxWaiting()! })));
  }

  /** Wakes the first waiting call if it may start, or needs a timer. That one wakes the next. */
  advance(): void {
    const first = this.#line.first?.item;
    if (first && (this.#mayStart(first) || (this.#rules.wakeLater && !first.cancelTimer))) {
      first.wake();
    }
    this.#rules.onLine?.();
  }

  /** Makes the first waiting call look at the rules again, whatever its timer says. */
  reconsider(): void {
    this.#line.first?.item.wake();
  }

  /** Starts no waiting call for so many turns of the microtask queue. */
  async pause(turns: number): Promise<void> {
    const isPaused = this.#turnsToPause > 0;
    this.#turnsToPause = turns;
    if (isPaused) return;
    while (--this.#turnsToPause > 0) await undefined;
    this.advance();
  }

  refuseAll(reason: unknown): void {
    while (this.#line.first) this.#line.first.item.refuse(reason);
  }

  #mayStart(waiter: Waiter): boolean {
    const isNext = this.#line.first?.item === waiter && this.#turnsToPause === 0;
    return isNext && this.#rules.room(waiter.weight) > 0;
  }

  /**
   * A call starts itself. Started by the one that made room, it would run in that one's async
   * context, and so with another request's AsyncLocalStorage and trace.
   */
  async #wait(
    start: Start,
    signal: AbortSignal | undefined,
    weight: number,
    onWait: Entry["onWait"],
  ): Promise<AnyResult> {
    checkRunaway(this.#name, this.waiting - (this.#rules.maxWaiting() ?? 0));
    let refusal: { reason: unknown } | undefined;
    const refuse: Refuse = (reason) => {
      if (refusal) return;
      refusal = { reason };
      this.#line.leave(place);
      onLeave?.();
      waiter.cancelTimer?.();
      waiter.wake();
      this.advance();
    };
    const waiter: Waiter = { weight, refuse, wake: noop, cancelTimer: undefined };
    const place = this.#line.join(waiter);
    const onLeave = onWait?.(refuse);
    const unlisten = onAbort(signal, refuse);
    do {
      const woken = new Promise<void>((wake) => {
        waiter.wake = wake;
      });
      if (this.#line.first === place) waiter.cancelTimer = this.#rules.wakeLater?.(waiter.wake);
      this.advance();
      await keepAlive(woken);
      waiter.cancelTimer?.();
      waiter.cancelTimer = undefined;
    } while (!refusal && !signal?.aborted && !this.#mayStart(waiter));
    unlisten();
    if (signal?.aborted) refuse(signal.reason);
    if (refusal) throw refusal.reason;
    this.#line.leave(place);
    onLeave?.();
    const result = start();
    this.advance();
    return await result;
  }
}
