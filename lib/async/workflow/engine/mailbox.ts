import { noop, onAbort } from "../../../internal/abort.js";
import { startTimer } from "../../../internal/timer.js";
import { LateMessageError } from "../errors.js";
import { checkMessage, hasPassed, type SendOptions } from "../messages.js";
import type { Plan } from "../plan.js";
import { keyOf, type Path } from "../report/step-report.js";
import type { Wait, Woken } from "./seams.js";

interface Letter {
  readonly name: string;
  readonly to: Path;
  readonly message: unknown;
}

function isFor({ name, to }: Letter, { message, path }: Wait): boolean {
  return name === message && to.every((part, at) => part === path[at]);
}

/** The waits and the messages of one run in memory. */
export class Mailbox {
  /** The messages that came before their steps, oldest first. */
  readonly #kept: Letter[] = [];
  readonly #waiting = new Map<Wait, (woken: Woken) => void>();
  readonly #sent = new Set<string>();
  /** The keys of the paths that have ended. The run's own path is empty. */
  readonly #ended = new Set<string>();

  wait(wait: Wait, signal: AbortSignal): Promise<Woken> {
    const { path, since, until, deadline } = wait;
    return new Promise((resolve) => {
      let cancel = noop;
      let unlisten = noop;
      const wake = (woken: Woken) => {
        cancel();
        unlisten();
        this.#waiting.delete(wait);
        // In the same turn, so that no message is accepted once the timeout has won.
        if (woken.by !== "time" || until >= deadline) this.noteEnd(path);
        resolve(woken);
      };
      const index = signal.aborted ? -1 : this.#kept.findIndex((letter) => isFor(letter, wait));
      if (index >= 0)
        return wake({ by: "message", message: this.#kept.splice(index, 1)[0]!.message });
      // The clock is behind `since` if a test has faked the timers alone.
      const ms = until - Math.max(Date.now(), since);
      if (ms < Infinity) cancel = startTimer(() => wake({ by: "time" }), Math.max(0, ms));
      this.#waiting.set(wait, wake);
      unlisten = onAbort(signal, () => wake({ by: "abort" }));
    });
  }

  async send(
    caller: string,
    plan: Plan,
    name: string,
    message: unknown,
    options: SendOptions = {},
  ): Promise<void> {
    await checkMessage(caller, plan, name, message, options);
    const { idempotencyKey, to = [] } = options;
    const key = idempotencyKey && keyOf([name, idempotencyKey, ...to]);
    if (key && this.#sent.has(key)) return;
    const isOver = this.#ended.has("");
    if (isOver || hasPassed(plan, this.#ended, name, to)) {
      const what = isOver ? "the run" : `the step ${JSON.stringify(name)}`;
      throw new LateMessageError({ step: name, message: `${caller}: ${what} has ended` });
    }
    if (key) this.#sent.add(key);
    const letter = { name, to: [...to], message };
    for (const [wait, wake] of this.#waiting) {
      if (isFor(letter, wait)) return wake({ by: "message", message });
    }
    this.#kept.push(letter);
  }

  /** From now on, messages for the steps at and inside `path` are refused. */
  noteEnd(path: Path): void {
    this.#ended.add(keyOf(path));
  }

  /** Lets the run, and its outermost step of this name, take messages again. */
  reopen(name: string): void {
    const prefix = `${keyOf([name])}/`;
    for (const key of this.#ended) {
      if (key === "" || `${key}/`.startsWith(prefix)) this.#ended.delete(key);
    }
  }
}
