/** The place of one list of keys: a node in a tree of Maps and, while it is filled, in a ring. */
export interface Slot {
  filled: boolean;
  value: unknown;
  /** When the value was there, by `Date.now()`. Unset if it is pending, or nothing expires. */
  readyAt: number | undefined;
  readonly parent: Slot | undefined;
  readonly key: unknown;
  children: Map<unknown, Slot> | undefined;
  older: Slot;
  newer: Slot;
}

function emptySlot(parent?: Slot, key?: unknown): Slot {
  const unlinked = undefined as never;
  return {
    filled: false,
    value: undefined,
    readyAt: undefined,
    parent,
    key,
    children: undefined,
    older: unlinked,
    newer: unlinked,
  };
}

/** Values by lists of keys. Above `maxSize` it drops the one that was used least recently. */
export class MemoCache {
  readonly #maxSize: number;
  readonly #ttlMs: number;
  readonly #root = emptySlot();
  /** Closes the ring: its `newer` is the oldest slot, and its `older` the newest. */
  readonly #ring = emptySlot();
  #size = 0;

  constructor(maxSize: number, ttlMs: number) {
    this.#ttlMs = ttlMs;
    this.#maxSize = maxSize;
    this.#ring.older = this.#ring.newer = this.#ring;
  }

  /** The filled slot for these keys, if there is one. It then counts as just used. */
  find(keys: readonly unknown[]): Slot | undefined {
    let slot: Slot | undefined = this.#root;
    for (let i = 0; slot && i < keys.length; i++) slot = slot.children?.get(keys[i]);
    if (!slot?.filled || this.#hasExpired(slot)) return undefined;
    if (this.#maxSize !== Infinity) {
      unlink(slot);
      this.#linkAsNewest(slot);
    }
    return slot;
  }

  store(keys: readonly unknown[], value: unknown): Slot {
    // Otherwise the values of keys that are never asked for again would stay for ever.
    while (this.#hasExpired(this.#ring.newer)) this.forget(this.#ring.newer);
    let slot = this.#root;
    for (const key of keys) {
      slot.children ??= new Map();
      let child = slot.children.get(key);
      if (!child) {
        child = emptySlot(slot, key);
        slot.children.set(key, child);
      }
      slot = child;
    }
    if (slot.filled) unlink(slot);
    else this.#size++;
    slot.filled = true;
    slot.value = value;
    slot.readyAt = undefined;
    this.#linkAsNewest(slot);
    if (this.#size > this.#maxSize) this.forget(this.#ring.newer);
    return slot;
  }

  /** Starts the time after which a slot's value expires. */
  markReady(slot: Slot): void {
    if (this.#ttlMs !== Infinity) slot.readyAt = Date.now();
  }

  #hasExpired({ readyAt }: Slot): boolean {
    if (readyAt === undefined) return false;
    const age = Date.now() - readyAt;
    // A clock that was set back must not make a value live longer.
    return age < 0 || age >= this.#ttlMs;
  }

  /** Empties a filled slot, and prunes the branch that only led to it. */
  forget(slot: Slot): void {
    unlink(slot);
    this.#size--;
    slot.filled = false;
    slot.value = undefined;
    for (let leaf = slot; leaf.parent && !leaf.filled && !leaf.children?.size; leaf = leaf.parent) {
      leaf.parent.children!.delete(leaf.key);
    }
  }

  #linkAsNewest(slot: Slot): void {
    slot.newer = this.#ring;
    slot.older = this.#ring.older;
    slot.older.newer = this.#ring.older = slot;
  }
}

function unlink(slot: Slot): void {
  slot.older.newer = slot.newer;
  slot.newer.older = slot.older;
  slot.older = slot.newer = slot;
}
