import { onAbort } from "../../internal/abort.js";
import { ancestry, descend, type Lineage, lineageOf, orphan } from "../../internal/lineage.js";
import { isWorkerd, LAST_CHANCE_MS, outliveResponse } from "../../internal/workerd.js";
import { deadlockOf, SlotWait } from "./deadlock.js";
import { type Entry, Gate, type Line, type Refuse } from "./gate.js";
import type { AnyResult } from "./types.js";

type Work = (signal: AbortSignal) => Promise<AnyResult>;

interface SlotRules {
  concurrency(): number;
  maxWaiting(): number | undefined;
  isPaused?(): boolean;
  onLine?(): void;
}

export interface SlotEntry extends Omit<Entry, "onWait"> {
  /** Resolves when the caller awaits the call. Without it, the caller is taken to do so at once. */
  readonly awaited?: Promise<void> | undefined;
}

/**
 * The turns of the microtask queue that an outcome gets to reach a group, such as `Task.all`, which
 * then aborts the calls that wait. Each step between takes about two. A timer would need no count,
 * but would stop a test that fakes timers.
 */
const TURNS_TO_ABORT = 128;

/** What `limit` and `queue` share: a number of slots, each taken until its work has really ended. */
export class Slots {
  readonly gate: Gate;
  readonly #name: string;
  readonly #rules: SlotRules;
  readonly #taken = new Map<Lineage, AbortController>();

  constructor(name: string, rules: SlotRules, line?: Line) {
    this.#name = name;
    this.#rules = rules;
    const room = (): number => (rules.isPaused?.() ? 0 : rules.concurrency() - this.running);
    const onLine = (): void => {
      this.#breakDeadlock();
      rules.onLine?.();
    };
    this.gate = new Gate(name, { room, maxWaiting: rules.maxWaiting, onLine }, line);
  }

  get running(): number {
    return this.#taken.size;
  }

  /** Whether some slot is taken by work that a policy inside it has left running. */
  get hasLeftWork(): boolean {
    return [...this.#taken.keys()].some((lineage) => lineage.leftRunning > 0);
  }

  /** The work in the slots, if none is free. */
  holdersIfFull(): Iterable<Lineage> | undefined {
    return this.running < this.#rules.concurrency() ? undefined : this.#taken.keys();
  }

  run(work: Work, signal: AbortSignal | undefined, entry?: SlotEntry): Promise<AnyResult> {
    const start = () => this.#hold(work, signal);
    const caller = lineageOf(signal);
    if (!caller) return this.gate.enter(start, signal, entry);
    const onWait = (refuse: Refuse): (() => void) => {
      const wait = new SlotWait(this, caller, refuse);
      if (entry?.awaited) entry.awaited.then(() => wait.blocks(caller));
      else wait.note(caller);
      return () => wait.end();
    };
    return this.gate.enter(start, signal, { ...entry, onWait });
  }

  abortAll(reason: unknown): void {
    this.gate.refuseAll(reason);
    for (const controller of [...this.#taken.values()]) controller.abort(reason);
  }

  /** The work gets a signal of its own, by which nested calls and left work are known as its. */
  async #hold(work: Work, signal: AbortSignal | undefined): Promise<AnyResult> {
    const controller = new AbortController();
    const lineage = descend(signal, controller.signal);
    const unlisten = onAbort(signal, (reason) => controller.abort(reason));
    this.#taken.set(lineage, controller);
    let hasFailed = true;
    const mayAbortOthers = (): boolean =>
      hasFailed || ancestry(lineageOf(signal)).some((above) => above.isRacing);
    const onEnd = outliveResponse();
    const release = (): void => {
      this.#taken.delete(lineage);
      orphan(lineage);
      if (this.gate.waiting > 0 && mayAbortOthers()) this.gate.pause(TURNS_TO_ABORT);
      this.gate.advance();
      onEnd?.();
    };
    try {
      const result = await work(controller.signal);
      hasFailed = !result.ok;
      return result;
    } finally {
      unlisten();
      // workerd stops left work without a word, and its slot would be taken for ever.
      if (lineage.leftRunning === 0 || (isWorkerd() && !onEnd)) release();
      else lineage.onDrained = onEnd ? withLastChance(release) : release;
    }
  }

  /** Refuses one waiting call, if it waits for work that cannot end before it has. */
  #breakDeadlock(): void {
    // Most work waits for no slot, and one such holder rules out a deadlock.
    if (this.gate.waiting === 0 || !this.#taken.keys().next().value?.waits?.size) return;
    const last = deadlockOf(this)?.findLast((wait) => wait.slots === this);
    last?.refuse(
      new Error(
        `${this.#name}: deadlock: every slot is taken by work that waits for another slot. ` +
          `Give the inner calls a ${this.#name} of their own`,
      ),
    );
  }
}

/** Calls `release` once: when the returned function is called, or before workerd stops the code. */
function withLastChance(release: () => void): () => void {
  let isReleased = false;
  const releaseOnce = (): void => {
    clearTimeout(timer);
    if (!isReleased) release();
    isReleased = true;
  };
  const timer = setTimeout(releaseOnce, LAST_CHANCE_MS);
  return releaseOnce;
}
