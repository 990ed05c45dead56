import { checkRunaway } from "../../async/task/gate.js";
import { noop, onAbort, sleep } from "../../internal/abort.js";
import { type Place, Queue } from "../../internal/queue.js";
import { NAME } from "./client.js";
import { type Counter, openCounter, type Quota } from "./counter.js";
import { RedisUnavailableError } from "./errors.js";

interface Waiter {
  readonly cost: number;
  readonly resolve: (outage: RedisUnavailableError | undefined) => void;
  readonly reject: (thrown: unknown) => void;
  unlisten: () => void;
  hasLeft: boolean;
}

/**
 * The calls of this process that wait for one quota, in the order of their arrival. One request at a
 * time goes to Redis, for as many of them as a window could hold. So a burst of calls cannot delay
 * its own answers, and requests do not pile up during an outage.
 *
 * The count and the hold are in Redis, so an empty line holds nothing, and `Task.perKey` may
 * forget it.
 */
export class Line {
  readonly #quota: Quota;
  readonly #waiters = new Queue<Waiter>();
  #counter: Promise<Counter> | undefined;
  /** Ends the loop that serves the line. It is set while there are waiters. */
  #serving: AbortController | undefined;
  #fullUntil = 0;
  /** Until then a server has asked for no calls. */
  #heldUntil = 0;

  constructor(quota: Quota) {
    this.#quota = quota;
  }

  get waiting(): number {
    return this.#waiters.size;
  }

  /** Resolves when the call may start, or with an error when Redis has failed to say. */
  enter(cost: number, signal: AbortSignal | undefined): Promise<RedisUnavailableError | undefined> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      checkRunaway(NAME, this.waiting);
      const place = this.#waiters.join({ cost, resolve, reject, unlisten: noop, hasLeft: false });
      place.item.unlisten = onAbort(signal, (reason) => this.#remove(place).reject(reason));
      if (this.#serving) return;
      this.#serving = new AbortController();
      void this.#serve(this.#serving.signal);
    });
  }

  /** Holds back the calls of every process. If Redis is unavailable, those of this one still wait. */
  async hold(ms: number): Promise<void> {
    this.#holdHere(ms);
    await (await this.#counter)?.hold(ms);
  }

  #holdHere(ms: number): void {
    this.#heldUntil = Math.max(this.#heldUntil, performance.now() + ms);
  }

  #remove(place: Place<Waiter>): Waiter {
    this.#waiters.leave(place);
    place.item.hasLeft = true;
    place.item.unlisten();
    if (this.waiting === 0) {
      this.#serving?.abort(null);
      this.#serving = undefined;
    }
    return place.item;
  }

  async #serve(signal: AbortSignal): Promise<void> {
    try {
      this.#counter ??= openCounter(this.#quota);
      const counter = await this.#counter;
      while (!signal.aborted) {
        const isFree = this.#waiters.first!.item.cost === 0;
        const waitMs = Math.max(this.#heldUntil, isFree ? 0 : this.#fullUntil) - performance.now();
        if (waitMs > 0) await sleep(waitMs, signal);
        else await this.#ask(counter, signal);
      }
    } catch (thrown) {
      while (!signal.aborted) this.#remove(this.#waiters.first!).reject(thrown);
    }
  }

  /** The calls to ask for, and their cost. */
  #nextBatch(): { places: Place<Waiter>[]; cost: number } {
    const first = this.#waiters.first!;
    const batch = { places: [first], cost: first.item.cost };
    for (let next = first.after; next; next = next.after) {
      if (batch.cost + next.item.cost > this.#quota.limit) break;
      batch.places.push(next);
      batch.cost += next.item.cost;
    }
    return batch;
  }

  /** It goes for the whole line, so that no call waits out the deadlines of the others. */
  #reportOutage(cause: unknown, signal: AbortSignal): void {
    if (this.#heldUntil > performance.now()) return;
    const outage = new RedisUnavailableError({ key: this.#quota.key, cause });
    while (!signal.aborted) this.#remove(this.#waiters.first!).resolve(outage);
  }

  async #ask(counter: Counter, signal: AbortSignal): Promise<void> {
    // Asked first, so that a hold uses up none of the quota.
    const held = await counter.hold(0, signal);
    if (!held.ok) return this.#reportOutage(held.error, signal);
    if (held.value > 0) this.#holdHere(held.value);
    if (signal.aborted || this.#heldUntil > performance.now()) return;
    if (this.#waiters.first!.item.cost === 0) {
      while (this.#waiters.first?.item.cost === 0)
        this.#remove(this.#waiters.first).resolve(undefined);
      return;
    }
    const { places, cost } = this.#nextBatch();
    const answer = await counter.add(cost, signal);
    if (!answer.ok) return this.#reportOutage(answer.error, signal);
    let { room } = answer.value;
    this.#fullUntil = cost > room ? performance.now() + answer.value.endsInMs : 0;
    for (const place of places) {
      if (place.item.hasLeft) continue;
      if (place.item.cost > room) return;
      room -= place.item.cost;
      this.#remove(place).resolve(undefined);
    }
  }
}
