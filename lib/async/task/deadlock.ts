// Finds calls that wait for a slot which only their own end would free: in one limit, or in several
// that wait for each other.
import { ancestry, type Lineage, type Wait } from "../../internal/lineage.js";
import type { Refuse } from "./gate.js";

/** The slots of one limit or queue. */
interface Pool {
  readonly gate: { advance(): void };
  holdersIfFull(): Iterable<Lineage> | undefined;
}

export class SlotWait implements Wait {
  readonly slots: Pool;
  readonly caller: Lineage;
  readonly refuse: Refuse;
  /** The work that knows of this wait. `undefined` once the wait has ended. */
  #blocked: Lineage[] | undefined = [];

  constructor(slots: Pool, caller: Lineage, refuse: Refuse) {
    this.slots = slots;
    this.caller = caller;
    this.refuse = refuse;
  }

  note(lineage: Lineage | undefined): void {
    if (!this.#blocked) return;
    for (const each of ancestry(lineage)) {
      each.waits ??= new Set();
      if (!each.waits.has(this)) this.#blocked.push(each);
      each.waits.add(this);
    }
  }

  blocks(lineage: Lineage | undefined): void {
    this.note(lineage);
    this.slots.gate.advance();
  }

  end(): void {
    for (const each of this.#blocked ?? []) each.waits!.delete(this);
    this.#blocked = undefined;
  }
}

/**
 * The waits that keep every slot of `pool` taken for ever, if there are such.
 *
 * @param path - The pools that wait for this one. A wait for one of them closes the circle.
 */
export function deadlockOf(pool: Pool, path: readonly Pool[] = []): SlotWait[] | undefined {
  if (path.includes(pool)) return [];
  const holders = pool.holdersIfFull();
  if (!holders) return undefined;
  const found: SlotWait[] = [];
  const verdicts = new Map<Pool, boolean>();
  const isStuck = (other: Pool): boolean => {
    if (!verdicts.has(other)) {
      const waits = deadlockOf(other, [...path, pool]);
      verdicts.set(other, waits !== undefined);
      for (const wait of waits ?? []) found.push(wait);
    }
    return verdicts.get(other)!;
  };
  for (const holder of holders) {
    const wait = endlessWaitOf(holder, isStuck);
    if (!wait) return undefined;
    found.push(wait);
  }
  return found;
}

function endlessWaitOf(holder: Lineage, isStuck: (pool: Pool) => boolean): SlotWait | undefined {
  for (const wait of (holder.waits ?? []) as Iterable<SlotWait>) {
    // The holder may have left the shared run that waits.
    if (isStuck(wait.slots) && ancestry(wait.caller).includes(holder)) return wait;
  }
  return undefined;
}
