/** A real timer can fire this much before the clock has reached its time. */
export const TIMER_SLACK_MS = 2;

/**
 * The time for a policy that keeps times between calls. It ignores changes of the wall clock, and
 * it follows a test's fake timers.
 */
export class Clock {
  readonly #onReplaced: () => void;
  #source: unknown;
  #reading = 0;
  #ahead = 0;

  /** @param onReplaced - Told that a test has put in another clock, on which kept times mean nothing. */
  constructor(onReplaced: () => void) {
    this.#onReplaced = onReplaced;
  }

  now(): number {
    // The mock timers of `node:test` replace `Date`, which they mark, and leave `performance` alone.
    const clock = "isMock" in Date ? Date : performance;
    const reading = clock.now();
    const isReplaced = this.#source && (this.#source !== clock.now || reading < this.#reading);
    this.#source = clock.now;
    this.#reading = reading;
    if (isReplaced) this.#onReplaced();
    return reading + this.#ahead;
  }

  /** Notes that a timer for `time` has fired. If it was far too early, only the timers are fake. */
  reached(time: number): void {
    const early = time - this.now();
    if (early > TIMER_SLACK_MS) this.#ahead += Math.ceil(early);
  }
}
