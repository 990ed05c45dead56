import { type Place, Queue } from "../../internal/queue.js";
import type { Line, Waiter } from "./gate.js";

interface Level {
  readonly priority: number;
  readonly waiters: Queue<Waiter>;
}

/** A line in which a call's `weight` is its priority. Higher goes first, and equals keep their order. */
export class PriorityLine implements Line {
  size = 0;
  /** Those that have a waiter, the highest last. */
  readonly #levels: Level[] = [];

  get first(): Place<Waiter> | undefined {
    return this.#levels.at(-1)?.waiters.first;
  }

  join(waiter: Waiter): Place<Waiter> {
    const priority = waiter.weight;
    const index = this.#indexOf(priority);
    if (this.#levels[index]?.priority !== priority) {
      this.#levels.splice(index, 0, { priority, waiters: new Queue() });
    }
    this.size++;
    return this.#levels[index]!.waiters.join(waiter);
  }

  leave(place: Place<Waiter>): void {
    const index = this.#indexOf(place.item.weight);
    const { waiters } = this.#levels[index]!;
    waiters.leave(place);
    if (waiters.size === 0) this.#levels.splice(index, 1);
    this.size--;
  }

  /** Where the level of `priority` is, or belongs. */
  #indexOf(priority: number): number {
    let low = 0;
    let high = this.#levels.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#levels[middle]!.priority < priority) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
