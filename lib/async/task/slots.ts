import { onAbort } from "../../internal/abort.js";
import { ancestry, descend, type Lineage, lineageOf, orphan } from "../../internal/lineage.js";
import { type Entry, Gate, type Line, type Refuse } from "./gate.js";
import type { AnyResult } from "./types.js";

type Work = (signal: AbortSignal) => Promise<AnyResult>;

interface SlotRules {
  concurrency(): number;
  maxWaiting(): number | undefined;
  isPaused?(): boolean;
  onLine?(): void;
}

interface Slot {
  readonly controller: AbortController;
  /** How many calls that its work awaits are waiting for a slot themselves. */
  blockedBy: number;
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
  readonly #taken = new Map<Lineage, Slot>();
  /** The waiting calls that block a slot. */
  readonly #nested = new Set<Refuse>();

  constructor(name: string, rules: SlotRules, line?: Line) {
    this.#name = name;
    this.#rules = rules;
    const room = (): number => (rules.isPaused?.() ? 0 : rules.concurrency() - this.running);
    const onLine = (): void => {
      if (this.#isDeadlocked()) this.#breakDeadlock();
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

  /** Whether `signal` comes from work that is running in one of these slots. */
  isInside(signal: AbortSignal | undefined): boolean {
    return ancestry(lineageOf(signal)).some((lineage) => this.#taken.has(lineage));
  }

  run(work: Work, signal: AbortSignal | undefined, entry?: SlotEntry): Promise<AnyResult> {
    const above = ancestry(lineageOf(signal));
    const isRacing = above.some((lineage) => lineage.isRacing);
    const start = () => this.#hold(work, signal, isRacing);
    const holders = above.flatMap((lineage) => this.#taken.get(lineage) ?? []);
    if (holders.length === 0) return this.gate.enter(start, signal, entry);
    const onWait = (refuse: Refuse) => this.#block(holders, refuse, entry?.awaited);
    return this.gate.enter(start, signal, { ...entry, onWait });
  }

  abortAll(reason: unknown): void {
    this.gate.refuseAll(reason);
    for (const { controller } of [...this.#taken.values()]) controller.abort(reason);
  }

  /** The work gets a signal of its own, by which nested calls and left work are known as its. */
  async #hold(work: Work, signal: AbortSignal | undefined, isRacing: boolean): Promise<AnyResult> {
    const controller = new AbortController();
    const lineage = descend(signal, controller.signal);
    const unlisten = onAbort(signal, (reason) => controller.abort(reason));
    this.#taken.set(lineage, { controller, blockedBy: 0 });
    let mayAbortOthers = true;
    const release = (): void => {
      this.#taken.delete(lineage);
      orphan(lineage);
      if (mayAbortOthers && this.gate.waiting > 0) this.gate.pause(TURNS_TO_ABORT);
      this.gate.advance();
    };
    try {
      const result = await work(controller.signal);
      mayAbortOthers = isRacing || !result.ok;
      return result;
    } finally {
      unlisten();
      if (lineage.leftRunning > 0) lineage.onDrained = release;
      else release();
    }
  }

  /** Notes that the `holders` cannot end before a waiting call has. Returns what undoes that. */
  #block(holders: Slot[], refuse: Refuse, awaited: Promise<void> | undefined): () => void {
    let hasLeft = false;
    const block = (): void => {
      this.#nested.add(refuse);
      for (const holder of holders) holder.blockedBy++;
    };
    if (awaited) {
      awaited.then(() => {
        if (!hasLeft) block();
        this.gate.advance();
      });
    } else block();
    return () => {
      hasLeft = true;
      if (this.#nested.delete(refuse)) for (const holder of holders) holder.blockedBy--;
    };
  }

  #isDeadlocked(): boolean {
    if (this.#nested.size === 0 || this.running < this.#rules.concurrency()) return false;
    for (const { blockedBy } of this.#taken.values()) if (blockedBy === 0) return false;
    return true;
  }

  #breakDeadlock(): void {
    const refuse = [...this.#nested].at(-1)!;
    refuse(
      new Error(
        `${this.#name}: deadlock: every slot is taken by work that waits for another slot. ` +
          `Give the inner calls a ${this.#name} of their own`,
      ),
    );
  }
}
